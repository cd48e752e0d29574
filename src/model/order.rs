//! Sorting by a number. Each `sort_by` would put another copy of the sort in the wasm.

/// Rising, and stable.
pub fn sort_by_number<T: Copy>(items: &mut [T], number: fn(&T) -> f64) {
    if items.is_sorted_by(|a, b| number(a) <= number(b)) {
        return;
    }
    let mut order: Vec<(f64, usize)> = items.iter().map(number).zip(0..).collect();
    sort(&mut order);
    let unsorted = items.to_vec();
    items.iter_mut().zip(order).for_each(|(item, (_, index))| *item = unsorted[index]);
}

fn sort(order: &mut [(f64, usize)]) {
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
}
