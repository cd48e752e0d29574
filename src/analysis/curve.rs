//! A piecewise polynomial along the member. Its peaks are solved for, never sampled.

use super::poly::{Poly, greater, lesser};
use crate::model::Stretch;
use std::cmp::Ordering;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[derive(Clone, Debug)]
pub struct Curve {
    /// Those of the whole member, of which the curve may cover only some.
    all_nodes: Arc<[f64]>,
    first: usize,
    /// One between each two nodes, in the distance from the left one.
    pieces: Vec<Poly>,
    last_read: LastRead,
}

/// The piece that was found last. A curve is nearly always read from left to right, which then needs no search.
#[derive(Debug, Default)]
struct LastRead(AtomicUsize);

impl Clone for LastRead {
    fn clone(&self) -> Self {
        Self::default()
    }
}

/// Which limit to take at a jump.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

/// The part of one piece that lies in a stretch of the member. `from` and `to` are measured from `origin`.
pub struct Piece<'c> {
    pub origin: f64,
    pub poly: &'c Poly,
    pub from: f64,
    pub to: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    pub at: f64,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extremes {
    pub min: Peak,
    pub max: Peak,
}

impl Extremes {
    pub const NONE: Self =
        Self { min: Peak { at: 0.0, value: f64::INFINITY }, max: Peak { at: 0.0, value: f64::NEG_INFINITY } };

    /// The first of two equal peaks stands. A NaN displaces any value and stays.
    #[inline(always)]
    fn include(&mut self, peak: Peak) {
        let margin = 1e-12 * peak.value.abs();
        if peak.value + margin < self.min.value || peak.value.is_nan() {
            self.min = peak;
        }
        if peak.value - margin > self.max.value || peak.value.is_nan() {
            self.max = peak;
        }
    }

    #[inline(always)]
    fn with_piece(mut self, Piece { origin, poly, from, to }: Piece) -> Self {
        if let [a, b, c, 0.0, 0.0, 0.0, 0.0] = poly.terms() {
            let mut include = |x: f64| self.include(Peak { at: origin + x, value: a + x * (b + x * c) });
            include(from);
            let turn = -b / (2.0 * c);
            if from < turn && turn < to {
                include(turn);
            }
            include(to);
            return self;
        }
        self.with_curved(Piece { origin, poly, from, to })
    }

    #[inline(never)]
    fn with_curved(mut self, Piece { origin, poly, from, to }: Piece) -> Self {
        let outline = poly.outline(to);
        if outline.iter().all(|value| self.min.value < *value && *value < self.max.value) {
            return self;
        }
        let (mut turns, mut rise) = (0, 0.0);
        for next in outline.windows(2).map(|pair| pair[1] - pair[0]).filter(|next| *next != 0.0) {
            (turns, rise) = (turns + usize::from(next * rise < 0.0), next);
        }
        let mut include = |x: f64| self.include(Peak { at: origin + x, value: poly.at(x) });
        include(from);
        match turns {
            0 => {}
            1 if from == 0.0 => include(poly.derivative().only_root(from, to, rise > 0.0)),
            _ => poly.derivative().roots(from, to).for_each(&mut include),
        }
        include(to);
        self
    }

    pub fn union(mut self, other: Self) -> Self {
        self.include(other.min);
        self.include(other.max);
        self
    }

    /// The peak of greatest magnitude, with its sign.
    pub fn largest(self) -> Peak {
        let excess = -self.min.value - self.max.value;
        let is_tie = excess.abs() <= 1e-12 * self.max.value.abs();
        if if is_tie { self.min.at < self.max.at } else { excess > 0.0 } { self.min } else { self.max }
    }

    pub fn magnitude(self) -> f64 {
        self.largest().value.abs()
    }
}

impl Curve {
    pub fn new(nodes: &Arc<[f64]>, pieces: Vec<Poly>) -> Self {
        Self { all_nodes: nodes.clone(), first: 0, pieces, last_read: LastRead::default() }
    }

    /// Both ends of `extent` are nodes.
    pub fn zero(nodes: &Arc<[f64]>, extent: Stretch) -> Self {
        let [first, last] = [extent.from, extent.to].map(|x| nodes.partition_point(|node| *node < x));
        Self {
            all_nodes: nodes.clone(),
            first,
            pieces: vec![Poly::default(); last - first],
            last_read: LastRead::default(),
        }
    }

    /// It covers `extent`, both of whose ends are nodes.
    pub fn scaled_over(&self, extent: Stretch, factor: f64) -> Self {
        let (from, to) = (self.locate(extent.from, Side::Right).0, self.locate(extent.to, Side::Left).0);
        Self {
            all_nodes: self.all_nodes.clone(),
            first: self.first + from,
            pieces: self.pieces[from..=to].iter().map(|piece| *piece * factor).collect(),
            last_read: LastRead::default(),
        }
    }

    pub fn nodes(&self) -> &[f64] {
        &self.all_nodes[self.first..=self.first + self.pieces.len()]
    }

    pub fn extent(&self) -> Stretch {
        Stretch { from: self.nodes()[0], to: self.nodes()[self.pieces.len()] }
    }

    /// `other` has the same nodes, and covers at least as much.
    pub fn add_scaled(&mut self, other: &Self, factor: f64) {
        let others = &other.pieces[self.first - other.first..];
        self.pieces.iter_mut().zip(others).for_each(|(sum, piece)| sum.add_scaled(piece, factor));
    }

    pub fn derivative(&self) -> Self {
        self.mapped(Poly::derivative)
    }

    pub fn mapped(&self, change: impl Fn(&Poly) -> Poly) -> Self {
        Self {
            all_nodes: self.all_nodes.clone(),
            first: self.first,
            pieces: self.pieces.iter().map(change).collect(),
            last_read: LastRead::default(),
        }
    }

    /// The piece on the given side of `x`, and the distance into it.
    #[inline(always)]
    fn locate(&self, x: f64, side: Side) -> (usize, f64) {
        let nodes = self.nodes();
        let is_passed = |node: &f64| *node < x || *node == x && side == Side::Right;
        let last = self.last_read.0.load(Relaxed);
        let index = match &nodes[last..] {
            [start, end, ..] if is_passed(start) && !is_passed(end) => last,
            [_, start, end, ..] if is_passed(start) && !is_passed(end) => last + 1,
            _ => nodes.partition_point(is_passed).clamp(1, self.pieces.len()) - 1,
        };
        self.last_read.0.store(index, Relaxed);
        (index, x - nodes[index])
    }

    /// Every piece from the one that holds `x`, or starts there.
    pub fn polys_from(&self, x: f64) -> &[Poly] {
        &self.pieces[self.locate(x, Side::Right).0..]
    }

    /// The piece to the right of `x`, the distance into it, and where it ends.
    #[inline(always)]
    pub fn piece_at(&self, x: f64) -> (&Poly, f64, f64) {
        let (index, distance) = self.locate(x, Side::Right);
        (&self.pieces[index], distance, self.all_nodes[self.first + index + 1])
    }

    pub fn piece_from(&self, node: f64) -> &Poly {
        self.piece_at(node).0
    }

    /// The places where it steps by more than `least`. Beyond the ends of the member it is zero.
    pub fn jumps(&self, least: f64) -> impl Iterator<Item = f64> {
        let nodes = self.nodes();
        let step = move |index: usize| {
            let left =
                index.checked_sub(1).map(|before| self.pieces[before].at(nodes[index] - nodes[before]));
            let right = self.pieces.get(index).map(|piece| piece.at(0.0));
            let is_an_end = [0, self.all_nodes.len() - 1].contains(&(self.first + index));
            let is_known = is_an_end || left.is_some() && right.is_some();
            if is_known { left.unwrap_or(0.0) - right.unwrap_or(0.0) } else { 0.0 }
        };
        (0..nodes.len()).filter(move |index| step(*index).abs() > least).map(|index| nodes[index])
    }

    pub fn at(&self, x: f64, side: Side) -> f64 {
        let (index, distance) = self.locate(x, side);
        self.pieces[index].at(distance)
    }

    pub fn slope_at(&self, x: f64, side: Side) -> f64 {
        let (index, distance) = self.locate(x, side);
        self.pieces[index].derivative().at(distance)
    }

    #[inline]
    pub fn pieces(&self, from: f64, to: f64) -> impl Iterator<Item = Piece<'_>> {
        let nodes = self.nodes();
        let first = self.locate(from, Side::Right).0;
        let last = if to <= nodes[first + 1] && from < to { first } else { self.locate(to, Side::Left).0 };
        (first..last + 1).map(move |index| {
            let origin = nodes[index];
            let (from, to) = (greater(from, origin) - origin, lesser(to, nodes[index + 1]) - origin);
            Piece { origin, poly: &self.pieces[index], from, to }
        })
    }

    pub fn all_pieces(&self) -> impl Iterator<Item = Piece<'_>> {
        let ends = self.nodes().windows(2);
        self.pieces.iter().zip(ends).map(|(poly, ends)| Piece {
            origin: ends[0],
            poly,
            from: 0.0,
            to: ends[1] - ends[0],
        })
    }

    pub fn extremes(&self, from: f64, to: f64) -> Extremes {
        self.widen(Extremes::NONE, from, to)
    }

    /// The extremes of a stretch together with some that are known.
    #[inline(never)]
    pub fn widen(&self, known: Extremes, from: f64, to: f64) -> Extremes {
        let mut extremes = known;
        for piece in self.pieces(from, to) {
            extremes = extremes.with_piece(piece);
        }
        extremes
    }

    /// The peak of greatest magnitude in a stretch, if that exceeds `known`. Most pieces need no solving.
    pub fn peak_above(&self, known: f64, from: f64, to: f64) -> Option<Peak> {
        let may_exceed =
            |piece: &Piece| piece.poly.bound(piece.to).partial_cmp(&known) != Some(Ordering::Less);
        let extremes = self.pieces(from, to).filter(may_exceed).fold(Extremes::NONE, Extremes::with_piece);
        Some(extremes.largest())
            .filter(|peak| extremes != Extremes::NONE && (peak.value.abs() > known || peak.value.is_nan()))
    }

    /// The slope of greatest magnitude.
    pub fn steepest(&self) -> Peak {
        let mut extremes = Extremes::NONE;
        for piece in self.all_pieces() {
            match piece.poly.terms() {
                [_, slope, rate, 0.0, 0.0, 0.0, 0.0] => {
                    extremes.include(Peak { at: piece.origin, value: slope });
                    extremes.include(Peak {
                        at: piece.origin + piece.to,
                        value: slope + piece.to * (2.0 * rate),
                    });
                }
                _ => extremes = extremes.with_piece(Piece { poly: &piece.poly.derivative(), ..piece }),
            }
        }
        extremes.largest()
    }

    pub fn overall(&self) -> Extremes {
        self.widen(Extremes::NONE, self.extent().from, self.extent().to)
    }

    /// The stretches between `from` and `to` where `sign` times the curve exceeds `threshold`.
    pub fn stretches_above(&self, sign: f64, threshold: f64, from: f64, to: f64) -> Vec<[f64; 2]> {
        let mut stretches: Vec<[f64; 2]> = Vec::new();
        for Piece { origin, poly, from, to } in self.pieces(from, to) {
            let excess = *poly * sign - Poly::new(&[threshold]);
            let mut start = from;
            for end in excess.roots(from, to).chain([to]) {
                if excess.at((start + end) / 2.0) > 0.0 {
                    match stretches.last_mut() {
                        Some(last) if origin + start - last[1] < 1e-6 => last[1] = origin + end,
                        _ => stretches.push([origin + start, origin + end]),
                    }
                }
                start = end;
            }
        }
        stretches
    }
}
