//! The grades of steel, by name. Their strengths belong to the codes.

use super::code::Code;
use super::fields::Fields;
use super::grade_names::usual_name;
use super::strips::{STRIPS, Strip};
use crate::section::Shape;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    S235,
    S275,
    S355,
    /// The fine-grain qualities N and M, whose ultimate strengths are lower.
    S275Fine,
    S355Fine,
    S420,
    S450,
    S460,
    /// Grade 55 of BS 4360.
    Old55,
    Strip(&'static Strip),
    Stainless(StainlessGrade),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StainlessGrade {
    /// The steel number, such as "1.4401".
    pub number: &'static str,
    /// The proof strength of a cold-worked condition, CP350 or CP500.
    pub cold_worked: Option<u16>,
    pub form: ProductForm,
    /// If not, `form` follows the section: see [`Grade::for_shape`].
    pub form_is_stated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProductForm {
    ColdStrip,
    HotStrip,
    Plate,
    Bar,
}

impl ProductForm {
    /// In millimetres, from EN 1993-1-4, Table 2.1.
    pub const THICKEST_HOT_STRIP: f64 = 12.0;

    fn usual_for(shape: Shape) -> Self {
        let is_fabricated = shape.is_welded() || shape.is_cold_channel() || shape.is_hollow();
        match shape.thicknesses().into_iter().all(|thickness| thickness <= Self::THICKEST_HOT_STRIP) {
            _ if !is_fabricated => Self::Bar,
            true => Self::HotStrip,
            false => Self::Plate,
        }
    }
}

const CARBON: &[(&str, Grade)] = &[
    ("S235", Grade::S235),
    ("S275", Grade::S275),
    ("S355", Grade::S355),
    ("S420", Grade::S420),
    ("S450", Grade::S450),
    ("S460", Grade::S460),
    ("S275N", Grade::S275Fine),
    ("S355N", Grade::S355Fine),
    ("55", Grade::Old55),
];

/// Only the austenitic grades are supplied cold-worked.
const STAINLESS: &[&str] = &[
    "1.4301",
    "1.4307",
    "1.4401",
    "1.4404",
    "1.4462",
    "1.4362",
    "1.4003",
    "1.4301 CP350",
    "1.4301 CP500",
    "1.4307 CP350",
    "1.4307 CP500",
    "1.4401 CP350",
    "1.4401 CP500",
    "1.4404 CP350",
    "1.4404 CP500",
];

const FORMS: &[(&str, ProductForm)] = &[
    ("hot_strip", ProductForm::HotStrip),
    ("cold_strip", ProductForm::ColdStrip),
    ("plate", ProductForm::Plate),
    ("bar", ProductForm::Bar),
];

impl Grade {
    #[inline(never)]
    pub(super) fn read(fields: &Fields, code: Code) -> Option<Self> {
        let form = fields.choice_or_first("product_form", FORMS);
        let carbon =
            || CARBON.iter().copied().chain(STRIPS.iter().map(|strip| (strip.name, Self::Strip(strip))));
        let typed = fields.text("grade");
        let name = usual_name(&typed).unwrap_or_default();
        let (as_carbon, as_stainless) =
            (carbon().find(|(own, _)| *own == name), STAINLESS.iter().find(|own| **own == name));
        fields.note_reading("grade", &typed, &name);
        let name = match (code.is_stainless(), as_carbon, as_stainless) {
            (false, Some((_, grade)), _) => return Some(grade),
            (true, _, Some(name)) => name,
            (false, _, Some(_)) => return fields.refuse("grade", format!("\"{typed}\" is a stainless steel. Choose a carbon steel, or the code \"EN1993-1-4:2006+A2:2020\".")),
            (true, Some(_), _) => return fields.refuse("grade", format!("\"{typed}\" is a carbon steel. Choose a stainless one such as \"1.4301\", or another code.")),
            (false, ..) => return fields.choice("grade", &carbon().collect::<Vec<_>>()),
            (true, ..) => fields.choice("grade", &STAINLESS.iter().map(|name| (*name, name)).collect::<Vec<_>>())?,
        };
        let (number, condition) = name.split_once(" CP").unwrap_or((name, ""));
        Some(Self::Stainless(StainlessGrade {
            number,
            cold_worked: condition.parse().ok(),
            form: form?,
            form_is_stated: fields.get("product_form").is_some(),
        }))
    }

    /// Whatever a stainless member is made from, a plate that is welded to it is annealed plate.
    pub fn as_plate(self) -> Self {
        match self {
            Self::Stainless(grade) => {
                Self::Stainless(StainlessGrade { cold_worked: None, form: ProductForm::Plate, ..grade })
            }
            carbon => carbon,
        }
    }

    /// With the product form that is usual for the shape, unless one was stated.
    pub fn for_shape(self, shape: Shape) -> Self {
        match self {
            Self::Stainless(grade) if !grade.form_is_stated => {
                Self::Stainless(StainlessGrade { form: ProductForm::usual_for(shape), ..grade })
            }
            _ => self,
        }
    }

    pub fn name(self, code: Code) -> String {
        match self {
            Self::S275 if code == Code::Bs1990 => "43 (S275)".into(),
            Self::S355 if code == Code::Bs1990 => "50 (S355)".into(),
            Self::S275Fine => "S275 N or M".into(),
            Self::S355Fine => "S355 N or M".into(),
            Self::Old55 => "55 (BS 4360)".into(),
            Self::Strip(strip) => strip.name.into(),
            Self::Stainless(StainlessGrade { number, cold_worked: Some(strength), .. }) => {
                format!("{number} CP{strength}")
            }
            Self::Stainless(StainlessGrade { number, form, .. }) => {
                format!(
                    "{number}, {}",
                    ["cold-rolled strip", "hot-rolled strip", "plate", "bar or section"][form as usize]
                )
            }
            _ => CARBON.iter().find(|(_, grade)| *grade == self).map_or("", |(name, _)| name).into(),
        }
    }
}
