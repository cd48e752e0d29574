//! Keeping things in order. Each `sort_by` or `BTreeMap` of another type would put some kilobytes in the wasm.

use std::borrow::Borrow;
use std::cmp::Ordering;

const FEW: usize = 128;

/// Rising, and stable.
pub fn sort_by<T>(items: &mut [T], compare: fn(&T, &T) -> Ordering) {
    for (place, from) in
        swaps_that_sort(items.len(), &|a, b| compare(&items[a], &items[b])).into_iter().enumerate()
    {
        items.swap(place, from);
    }
}

pub fn sort_by_number<T>(items: &mut [T], number: fn(&T) -> f64) {
    let numbers: Vec<f64> = items.iter().map(number).collect();
    for (place, from) in swaps_that_rank(&numbers).into_iter().enumerate() {
        items.swap(place, from);
    }
}

#[inline(never)]
fn swaps_that_rank(numbers: &[f64]) -> Vec<usize> {
    if numbers.is_sorted() {
        return Vec::new();
    }
    swaps_that_sort(numbers.len(), &|a, b| numbers[a].total_cmp(&numbers[b]))
}

/// For each place in turn, the one to swap it with.
#[inline(never)]
fn swaps_that_sort(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|next| compare(next - 1, next).is_le()) {
        return Vec::new();
    }
    let mut order: Vec<usize> = (0..count).collect();
    if count > FEW {
        order.sort_unstable_by(|a, b| compare(*a, *b).then(a.cmp(b)));
    } else {
        // Most lists are nearly in order, and this then compares each item about once.
        for next in 1..count {
            if compare(order[next - 1], next).is_gt() {
                let place = order[..next - 1].partition_point(|earlier| compare(*earlier, next).is_le());
                order.copy_within(place..next, place + 1);
                order[place] = next;
            }
        }
    }
    for place in 0..count {
        // An item that was at an earlier place has since been swapped on.
        while order[place] < place {
            order[place] = order[order[place]];
        }
    }
    order
}

/// A map for up to some thousands of keys.
pub struct Sorted<K, V>(Vec<(K, V)>);

impl<K, V> Default for Sorted<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Ord, V> Sorted<K, V> {
    /// Every entry from this key on.
    pub fn from<Q: Ord + ?Sized>(&self, key: &Q) -> &[(K, V)]
    where
        K: Borrow<Q>,
    {
        &self.0[self.0.partition_point(|(own, _)| own.borrow() < key)..]
    }

    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        self.from(key).first().filter(|(own, _)| own.borrow() == key).map(|(_, value)| value)
    }

    /// The value under a key. `first` makes it, if the key is new.
    pub fn entry(&mut self, key: K, first: impl FnOnce() -> V) -> &mut V {
        let place = self.0.len() - self.from(&key).len();
        if self.0.get(place).is_none_or(|(own, _)| *own != key) {
            self.0.insert(place, (key, first()));
        }
        &mut self.0[place].1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorts_as_the_standard_stable_sort_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for count in 0..200 {
            let mut items: Vec<(i8, usize)> = (0..count).map(|index| (random.i8(-9..9), index)).collect();
            let (mut by_number, mut expected) = (items.clone(), items.clone());
            sort_by(&mut items, |a, b| a.0.cmp(&b.0));
            sort_by_number(&mut by_number, |item| item.0.into());
            expected.sort_by_key(|item| item.0);
            assert_eq!([&items, &by_number], [&expected; 2]);
        }
    }

    #[test]
    fn a_map_keeps_one_value_for_each_key_in_order() {
        let mut counts = Sorted::default();
        "banana".chars().for_each(|letter| *counts.entry(letter, || 0) += 1);
        assert_eq!(counts.from(&'b'), [('b', 1), ('n', 2)]);
        assert_eq!([counts.get(&'a'), counts.get(&'c')], [Some(&3), None]);
    }
}
