//! Symmetric band matrices. Buckling spends its time here, so each width has its own unrolled loops.

use super::pair::Pair;

#[derive(Clone, Debug)]
pub struct Band {
    /// Row by row; entry `k` of a row is `k` places left of the diagonal.
    entries: Vec<f64>,
    width: usize,
}

/// Sᵀ·D⁻¹·S, where D is the diagonal of S and is kept as its reciprocal. It is found from the last row up,
/// and empty rows follow, so that each has a band below it.
#[derive(Clone, Debug)]
pub struct Factors(Band);

const WIDEST: usize = 12;

macro_rules! for_width {
    ($width:expr, $function:ident($($argument:expr),*)) => {
        match $width {
            4 => $function::<4>($($argument),*),
            8 => $function::<8>($($argument),*),
            _ => $function::<WIDEST>($($argument),*),
        }
    };
}

impl Band {
    /// Each of the one to three fields has a value and a rate at both ends of an element.
    pub fn zero(size: usize, fields: usize) -> Self {
        Self { entries: vec![0.0; size * 4 * fields], width: 4 * fields }
    }

    pub fn size(&self) -> usize {
        self.entries.len() / self.width
    }

    /// Adds to an entry and, by symmetry, to its mirror image.
    #[inline]
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        self.entries[row.max(column) * self.width + row.abs_diff(column)] += value;
    }

    /// The eight rows from `first`, of a matrix with two fields.
    #[inline]
    pub fn block_at(&mut self, first: usize) -> Option<&mut [[f64; 8]; 8]> {
        (self.width == 8).then(|| self.entries.as_chunks_mut().0[first..].first_chunk_mut())?
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        for_width!(self.width, times(&self.entries, vector))
    }

    /// Whether every pivot of `self − shift·other` is positive.
    pub fn is_definite_less(&self, shift: f64, other: &Self) -> bool {
        for_width!(self.width, is_definite(&self.entries, shift, &other.entries))
    }

    /// Factorises `self − shift·other`. None unless every pivot is positive.
    pub fn factorise_less(&self, shift: f64, other: &Self) -> Option<Factors> {
        let entries = for_width!(self.width, factorise(&self.entries, shift, &other.entries))?;
        Some(Factors(Self { entries, width: self.width }))
    }
}

impl Factors {
    pub fn solve(&self, mut loads: Vec<f64>) -> Vec<f64> {
        for_width!(self.0.width, solve(&self.0.entries, &mut loads));
        loads
    }
}

/// Working downwards: a row times the values before it, which `behind` holds nearest first from place 1.
#[inline(always)]
fn times_behind<const WIDTH: usize>(row: &[f64; WIDTH], behind: &[f64; WIDTH]) -> f64 {
    let mut sum = 0.0;
    for k in (1..WIDTH).rev() {
        sum += row[k] * behind[k];
    }
    sum
}

#[inline(always)]
fn move_on<const WIDTH: usize>(behind: &mut [f64; WIDTH], value: f64) {
    for k in (2..WIDTH).rev() {
        behind[k] = behind[k - 1];
    }
    behind[1] = value;
}

/// Working upwards: steps to the row before, adding what this one passes to those behind it.
#[inline(always)]
fn pass_back<const WIDTH: usize>(owed: &mut [f64; WIDTH], row: &[f64; WIDTH], value: f64) {
    for k in 1..WIDTH {
        owed[k - 1] = owed[k] + row[k] * value;
    }
}

fn times<const WIDTH: usize>(entries: &[f64], vector: &[f64]) -> Vec<f64> {
    let (rows, _) = entries.as_chunks::<WIDTH>();
    let (mut behind, mut owed) = ([0.0; WIDTH], [0.0; WIDTH]);
    let mut product = vec![0.0; vector.len()];
    for ((row, value), result) in rows.iter().zip(vector).zip(&mut product) {
        *result = row[0] * value + times_behind(row, &behind);
        move_on(&mut behind, *value);
    }
    for ((row, value), result) in rows.iter().zip(vector).zip(&mut product).rev() {
        *result += owed[0];
        pass_back(&mut owed, row, *value);
    }
    product
}

fn factorise<const WIDTH: usize>(own: &[f64], shift: f64, other: &[f64]) -> Option<Vec<f64>> {
    let mut entries = vec![0.0; own.len() + (WIDTH - 1) * WIDTH];
    eliminate::<WIDTH>(own.as_chunks().0, shift, other.as_chunks().0, entries.as_chunks_mut().0)?;
    Some(entries)
}

/// The same, a few rows at a time, keeping only those that the next rows need.
fn is_definite<const WIDTH: usize>(own: &[f64], shift: f64, other: &[f64]) -> bool {
    const ROWS: usize = 40;
    let mut rows = [[0.0; WIDTH]; ROWS + WIDEST];
    own.as_chunks().0.rchunks(ROWS).zip(other.as_chunks().0.rchunks(ROWS)).all(|(own, other)| {
        rows.copy_within(..WIDTH, ROWS);
        eliminate::<WIDTH>(own, shift, other, &mut rows[ROWS - own.len()..]).is_some()
    })
}

/// Fills the first of `rows`, one for each of `own`. Those after them are done already.
#[inline(never)]
fn eliminate<const WIDTH: usize>(
    own: &[[f64; WIDTH]],
    shift: f64,
    other: &[[f64; WIDTH]],
    rows: &mut [[f64; WIDTH]],
) -> Option<()> {
    // The row just done is held apart, since reading it back from memory would keep the next one waiting.
    let mut last = [Pair::read(&[]); WIDEST / 2 + 1];
    for pair in 0..WIDTH / 2 {
        last[pair] = Pair::read(&rows[own.len()][2 * pair..]);
    }
    let mut per_pivot = rows[own.len()][0];
    for (index, (own, other)) in own.iter().zip(other).enumerate().rev() {
        let window: &mut [[f64; WIDTH]; WIDTH] = rows[index..].first_chunk_mut()?;
        let mut row = [Pair::read(&[]); WIDEST / 2 + 1];
        for pair in 0..WIDTH / 2 {
            row[pair] = Pair::read(&own[2 * pair..]).less(shift, Pair::read(&other[2 * pair..]));
        }
        for k in (2..WIDTH).rev() {
            let below = &window[k];
            let factor = below[k] * below[0];
            for (pair, sum) in row.iter_mut().enumerate() {
                if k + 2 * pair < WIDTH {
                    *sum = sum.less(factor, Pair::read(&below[k + 2 * pair..]));
                }
            }
        }
        let factor = last[0].second() * per_pivot;
        for pair in 0..WIDTH / 2 {
            row[pair] = row[pair].less(factor, last[pair].astride(last[pair + 1]));
        }
        let pivot = row[0].first();
        if pivot <= 0.0 || !pivot.is_finite() {
            return None;
        }
        (last, per_pivot) = (row, 1.0 / pivot);
        for (place, sum) in window[0].as_chunks_mut().0.iter_mut().zip(row) {
            sum.write(place);
        }
        window[0][0] = per_pivot;
    }
    Some(())
}

fn solve<const WIDTH: usize>(entries: &[f64], vector: &mut [f64]) {
    let rows = &entries.as_chunks::<WIDTH>().0[..vector.len()];
    let (mut behind, mut owed) = ([0.0; WIDTH], [0.0; WIDTH]);
    for (row, value) in rows.iter().zip(vector.iter_mut()).rev() {
        *value = (*value - owed[0]) * row[0];
        pass_back(&mut owed, row, *value);
    }
    for (row, value) in rows.iter().zip(vector) {
        *value -= row[0] * times_behind(row, &behind);
        move_on(&mut behind, *value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The second difference of n points has the lowest eigenvalue 4 sin²(π/2(n + 1)), and its square has that squared.
    #[test]
    fn the_first_eigenvalue_is_found_at_every_size_and_width() {
        for (size, fields) in (3..130).flat_map(|size| [(size, 1), (size, 2), (size, 3)]) {
            let (mut square, mut unit) = (Band::zero(size, fields), Band::zero(size, fields));
            for row in 0..size {
                unit.add(row, row, 1.0);
                square.add(row, row, if row == 0 || row == size - 1 { 5.0 } else { 6.0 });
                for (reach, entry) in [(1, -4.0), (2, 1.0)].into_iter().filter(|(reach, _)| *reach <= row) {
                    square.add(row, row - reach, entry);
                }
            }
            let lowest = 16.0 * (std::f64::consts::FRAC_PI_2 / (size + 1) as f64).sin().powi(4);
            for (share, is_below) in [(0.9999, true), (1.0001, false)] {
                assert_eq!(square.is_definite_less(share * lowest, &unit), is_below, "{size}, {fields}");
                assert_eq!(
                    square.factorise_less(share * lowest, &unit).is_some(),
                    is_below,
                    "{size}, {fields}"
                );
            }
        }
    }
}
