//! Symmetric band matrices. Buckling spends its time here, so each width has its own unrolled loops.

#[derive(Clone, Debug)]
pub struct Band {
    /// Row by row; entry `k` of a row is `k` places left of the diagonal.
    entries: Vec<f64>,
    width: usize,
}

/// L·D·Lᵀ, with the reciprocals of D on the diagonal. Empty rows come first, so that each has a band above it.
#[derive(Clone, Debug)]
pub struct Factors(Band);

macro_rules! for_width {
    ($width:expr, $function:ident($($argument:expr),*)) => {
        match $width {
            4 => $function::<4>($($argument),*),
            8 => $function::<8>($($argument),*),
            _ => $function::<12>($($argument),*),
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

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        for_width!(self.width, times(&self.entries, vector))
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
    let reach = WIDTH - 1;
    let mut entries = vec![0.0; reach * WIDTH + own.len()];
    let (rows, _) = entries.as_chunks_mut::<WIDTH>();
    for (index, (own, other)) in
        own.as_chunks::<WIDTH>().0.iter().zip(other.as_chunks::<WIDTH>().0).enumerate()
    {
        let window: &mut [[f64; WIDTH]; WIDTH] = rows[index..].first_chunk_mut()?;
        // This row of L·D.
        let mut scaled = [0.0; WIDTH];
        let mut pivot = own[0] - shift * other[0];
        for k in (1..WIDTH).rev() {
            let mut entry = own[k] - shift * other[k];
            for further in (1..WIDTH).rev() {
                if k + further < WIDTH {
                    entry -= scaled[k + further] * window[reach - k][further];
                }
            }
            scaled[k] = entry;
            window[reach][k] = entry * window[reach - k][0];
            pivot -= entry * window[reach][k];
        }
        if pivot <= 0.0 || !pivot.is_finite() {
            return None;
        }
        window[reach][0] = 1.0 / pivot;
    }
    Some(entries)
}

fn solve<const WIDTH: usize>(entries: &[f64], vector: &mut [f64]) {
    let rows = &entries.as_chunks::<WIDTH>().0[WIDTH - 1..];
    let (mut behind, mut owed) = ([0.0; WIDTH], [0.0; WIDTH]);
    for (row, value) in rows.iter().zip(vector.iter_mut()) {
        *value -= times_behind(row, &behind);
        move_on(&mut behind, *value);
    }
    for (row, value) in rows.iter().zip(vector).rev() {
        *value = *value * row[0] - owed[0];
        pass_back(&mut owed, row, *value);
    }
}
