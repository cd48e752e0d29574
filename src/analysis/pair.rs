//! Two numbers that are worked on at once, where wasm can.

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub use plain::Pair;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub use vector::Pair;

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod vector {
    use std::arch::wasm32::{
        f64x2, f64x2_extract_lane, f64x2_mul, f64x2_splat, f64x2_sub, i64x2_shuffle, v128, v128_load,
        v128_store,
    };

    #[derive(Clone, Copy)]
    pub struct Pair(v128);

    impl Pair {
        /// The first two numbers. A missing one is zero.
        #[inline(always)]
        pub fn read(numbers: &[f64]) -> Self {
            Self(match numbers {
                // SAFETY: there are two numbers, and the load needs no alignment.
                [_, _, ..] => unsafe { v128_load(numbers.as_ptr().cast()) },
                _ => f64x2(numbers.first().copied().unwrap_or(0.0), 0.0),
            })
        }

        #[inline(always)]
        pub fn write(self, place: &mut [f64; 2]) {
            // SAFETY: as for the load.
            unsafe { v128_store(place.as_mut_ptr().cast(), self.0) }
        }

        #[inline(always)]
        pub fn first(self) -> f64 {
            f64x2_extract_lane::<0>(self.0)
        }

        #[inline(always)]
        pub fn second(self) -> f64 {
            f64x2_extract_lane::<1>(self.0)
        }

        /// Its second number, and the first of `next`.
        #[inline(always)]
        pub fn astride(self, next: Self) -> Self {
            Self(i64x2_shuffle::<1, 2>(self.0, next.0))
        }

        /// `self − factor·other`
        #[inline(always)]
        pub fn less(self, factor: f64, other: Self) -> Self {
            Self(f64x2_sub(self.0, f64x2_mul(f64x2_splat(factor), other.0)))
        }
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod plain {
    #[derive(Clone, Copy)]
    pub struct Pair([f64; 2]);

    impl Pair {
        #[inline(always)]
        pub fn read(numbers: &[f64]) -> Self {
            Self(match *numbers {
                [first, second, ..] => [first, second],
                [only] => [only, 0.0],
                [] => [0.0; 2],
            })
        }

        #[inline(always)]
        pub fn write(self, place: &mut [f64; 2]) {
            *place = self.0;
        }

        pub fn first(self) -> f64 {
            self.0[0]
        }

        pub fn second(self) -> f64 {
            self.0[1]
        }

        pub fn astride(self, next: Self) -> Self {
            Self([self.0[1], next.0[0]])
        }

        #[inline(always)]
        pub fn less(self, factor: f64, other: Self) -> Self {
            Self([self.0[0] - factor * other.0[0], self.0[1] - factor * other.0[1]])
        }
    }
}
