//! Polynomials of low degree, with their real roots.

use std::ops::{Add, Mul, Sub};

/// Enough for a deflection (degree 5) and for the stationary points of moment over resistance (6).
const TERMS: usize = 7;

/// Coefficients in rising powers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Poly([f64; TERMS]);

impl Poly {
    #[inline]
    pub fn new(coefficients: &[f64]) -> Self {
        let mut poly = Self::default();
        poly.0[..coefficients.len()].copy_from_slice(coefficients);
        poly
    }

    pub fn terms(&self) -> [f64; TERMS] {
        self.0
    }

    #[inline]
    pub fn at(&self, x: f64) -> f64 {
        let c = &self.0;
        c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * (c[5] + x * c[6])))))
    }

    /// For a moment, a force or a load, none of which is more than a cubic.
    #[inline]
    pub fn cubic_at(&self, x: f64) -> f64 {
        let c = &self.0;
        debug_assert!(c[4..].iter().all(|term| *term == 0.0 || term.is_nan()));
        c[0] + x * (c[1] + x * (c[2] + x * c[3]))
    }

    /// A cubic's terms in the share of a length that starts at `x`.
    #[inline(always)]
    pub fn cubic_from(&self, x: f64, length: f64) -> [f64; 4] {
        let (c, square) = (&self.0, length * length);
        let (slope, curve) = (c[1] + x * (2.0 * c[2] + 3.0 * x * c[3]), c[2] + 3.0 * x * c[3]);
        [self.cubic_at(x), slope * length, curve * square, c[3] * square * length]
    }

    #[inline]
    pub fn derivative(&self) -> Self {
        let c = &self.0;
        Self([c[1], 2.0 * c[2], 3.0 * c[3], 4.0 * c[4], 5.0 * c[5], 6.0 * c[6], 0.0])
    }

    /// Its Bernstein coefficients from zero to `to`. It lies within them, and turns no more often than they do.
    #[inline]
    pub fn outline(&self, to: f64) -> [f64; TERMS] {
        const PER_BINOMIAL: [f64; TERMS] = [1.0, 1.0 / 6.0, 1.0 / 15.0, 0.05, 1.0 / 15.0, 1.0 / 6.0, 1.0];
        let (mut terms, mut power) = (self.0, 1.0);
        for (term, share) in terms.iter_mut().zip(PER_BINOMIAL) {
            *term *= power * share;
            power *= to;
        }
        for round in 1..TERMS {
            for index in (round..TERMS).rev() {
                terms[index] += terms[index - 1];
            }
        }
        terms
    }

    /// No magnitude between zero and `to` exceeds this.
    pub fn bound(&self, to: f64) -> f64 {
        self.outline(to)
            .into_iter()
            .map(f64::abs)
            .fold(0.0, |most, next| if next < most { most } else { next })
    }

    /// Its only root between two places.
    pub fn only_root(&self, from: f64, to: f64, is_rising: bool) -> f64 {
        self.bracketed_root(&self.derivative(), from, to, is_rising)
    }

    pub fn is_zero(&self) -> bool {
        self.0 == [0.0; TERMS]
    }

    pub fn add_scaled(&mut self, other: &Self, factor: f64) {
        for power in 0..TERMS {
            self.0[power] += factor * other.0[power];
        }
    }

    /// Where the sign changes strictly between `from` and `to`, in rising order.
    #[inline]
    pub fn roots(&self, from: f64, to: f64) -> impl Iterator<Item = f64> + use<> {
        let (roots, count) = match self.0 {
            [start, slope, 0.0, 0.0, 0.0, 0.0, 0.0] => {
                let root = -start / slope;
                ([root; TERMS], usize::from(from < root && root < to))
            }
            _ => self.find_roots(from, to),
        };
        (0..count).map(move |index| roots[index])
    }

    fn find_roots(&self, from: f64, to: f64) -> ([f64; TERMS], usize) {
        let (mut roots, mut count) = ([0.0; TERMS], 0);

        if self.0.iter().any(|coefficient| !coefficient.is_finite()) {
            return (roots, 0);
        }
        // Between stationary points the polynomial is monotonic, so each stretch has at most one root.
        let slope = self.derivative();
        let (mut left, mut left_value) = (from, self.at(from));
        for right in slope.roots(from, to).chain([to]) {
            let right_value = self.at(right);
            if right_value == 0.0 {
                continue;
            }
            if left_value * right_value < 0.0 {
                roots[count] = self.bracketed_root(&slope, left, right, right_value > 0.0);
                count += 1;
            }
            (left, left_value) = (right, right_value);
        }
        (roots, count)
    }

    /// Newton's method, falling back on bisection when it leaves the bracket.
    fn bracketed_root(&self, slope: &Self, mut left: f64, mut right: f64, rising: bool) -> f64 {
        let tolerance = (right - left) * 1e-13;
        let mut x = (left + right) / 2.0;
        for _ in 0..100 {
            let value = self.at(x);
            *(if (value > 0.0) == rising { &mut right } else { &mut left }) = x;
            let newton = x - value / slope.at(x);
            let next = if (left..=right).contains(&newton) { newton } else { (left + right) / 2.0 };
            if (next - x).abs() <= tolerance {
                return next;
            }
            x = next;
        }
        x
    }
}

impl Add for Poly {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self.add_scaled(&other, 1.0);
        self
    }
}

impl Sub for Poly {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Poly {
    type Output = Self;
    fn mul(mut self, factor: f64) -> Self {
        self.0.iter_mut().for_each(|coefficient| *coefficient *= factor);
        self
    }
}

/// The two degrees must sum to at most six.
impl Mul for Poly {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(std::array::from_fn(|power| (0..=power).map(|i| self.0[i] * other.0[power - i]).sum()))
    }
}

/// For places, which are never NaN. In wasm, `f64::min` and `f64::max` are calls.
#[inline(always)]
pub fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
pub fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// Four-point Gauss quadrature, exact to degree seven: each point with its weight.
#[inline(always)]
pub fn gauss_points(from: f64, to: f64) -> [(f64, f64); 4] {
    const INNER: (f64, f64) = (0.339_981_043_584_856_3, 0.652_145_154_862_546_1);
    const OUTER: (f64, f64) = (0.861_136_311_594_052_6, 0.347_854_845_137_453_85);
    let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
    let point = |(offset, weight): (f64, f64), side: f64| (middle + side * offset * half, weight * half);
    [point(OUTER, -1.0), point(INNER, -1.0), point(INNER, 1.0), point(OUTER, 1.0)]
}
