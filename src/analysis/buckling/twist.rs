//! Twist under torque, with warping. To second order it grows with every load that could buckle the member.

use super::assembly::Assembly;
use super::element::Element;
use super::mesh::Mesh;
use super::problem::{Problem, Rigidities, SIDEWAYS, TWIST};
use crate::analysis::curve::Side;
use crate::analysis::forces::Forces;
use crate::analysis::hermite::{self, shapes};
use crate::model::{Load, Stretch, Structure};

#[derive(Clone, Copy, Debug)]
pub struct Twist {
    pub at: f64,
    pub side: Side,
    pub angle: f64,
    pub bimoment: f64,
    pub st_venant: f64,
    pub warping: f64,
    /// The moment about the minor axis that the twist brings.
    pub sideways: f64,
}

/// The twist at both ends of every element.
pub struct Twisted {
    pub first_order: Vec<Twist>,
    /// None if the loads are beyond the critical ones, so that there is no equilibrium.
    pub second_order: Option<Vec<Twist>>,
}

impl Twisted {
    /// Each of `torques` is a load whose size is a torque. A channel's minor-axis moment takes `minor_sense`.
    pub fn new(
        structure: &Structure,
        rigidities: Rigidities,
        forces: &Forces,
        torques: &[Load],
        minor_sense: f64,
    ) -> Self {
        let problem = Problem {
            extent: forces.case.extent,
            major: Some(&forces.major),
            minor: forces.minor.as_ref().map(|minor| (&minor.moment, minor_sense)),
            axial: forces.axial.as_ref(),
            ..Problem::unloaded(structure, rigidities)
        };
        let assembly = Assembly::new(&problem, Mesh::fine(&problem, forces.major.moment.nodes()));
        let (Assembly { mesh, numbering, .. }, pencil) = (&assembly, assembly.pencil(&problem));

        let along: Vec<[f64; 4]> = mesh.elements().map(|span| line_torques(torques, span)).collect();
        let mut loads = vec![0.0; numbering.count];
        let of_lines = along
            .iter()
            .enumerate()
            .flat_map(|(index, own)| numbering.of_element(index, TWIST).into_iter().zip(*own));
        // A point torque is at a node, and is shared by neither element.
        let of_points = torques.iter().filter_map(|torque| match *torque {
            Load::Point { at, force, .. } if problem.extent.contains(at) => {
                Some((numbering.nodes[mesh.nearest(at)].values[TWIST], force))
            }
            _ => None,
        });
        for (freedom, torque) in of_lines.chain(of_points).filter(|(freedom, _)| freedom.scale != 0.0) {
            loads[freedom.index] += freedom.scale * torque;
        }

        let [first, second] = [0.0, 1.0].map(|factor| Some(pencil.factorise(factor)?.solve(loads.clone())));
        let first = first.unwrap_or_else(|| vec![f64::NAN; numbering.count]);
        let mut twisted = Self { first_order: Vec::new(), second_order: second.as_ref().map(|_| Vec::new()) };
        for (index, span) in mesh.elements().enumerate() {
            let element = Element::new(&problem, span);
            // The elements' end forces are far more exact than derivatives of the shape.
            let ends = |unknowns: &[f64], factor: f64| {
                let shape = numbering.shape(index, unknowns);
                let [lateral, twisting] =
                    [SIDEWAYS, TWIST].map(|field| element.end_forces(field, &shape, factor));
                [(0, span.from, Side::Right, -1.0), (2, span.to, Side::Left, 1.0)].map(
                    |(i, at, side, sign)| {
                        let (angle, st_venant) = (shape[TWIST][i], rigidities.torsion * shape[TWIST][i + 1]);
                        Twist {
                            at,
                            side,
                            angle,
                            bimoment: -sign * (twisting[i + 1] - along[index][i + 1]),
                            st_venant,
                            warping: sign * (twisting[i] - along[index][i]) - st_venant,
                            sideways: sign * lateral[i + 1] - angle * forces.major.moment.at(at, side),
                        }
                    },
                )
            };
            twisted.first_order.extend(ends(&first, 0.0));
            if let Some((twists, unknowns)) = twisted.second_order.as_mut().zip(second.as_ref()) {
                twists.extend(ends(unknowns, 1.0));
            }
        }
        twisted
    }
}

fn line_torques(torques: &[Load], span: Stretch) -> [f64; 4] {
    let mut forces = [0.0; 4];
    for (share, size) in torques.iter().flat_map(|torque| hermite::weights(*torque, span)) {
        forces.iter_mut().zip(shapes(share, span.length())).for_each(|(force, shape)| *force += size * shape);
    }
    forces
}
