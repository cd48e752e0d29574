//! The site's allocator. A check makes thousands of small, short-lived blocks, and the standard allocator
//! for wasm spends a sixth of the time sorting and merging them. This one keeps a list of spares of each size.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{copy_nonoverlapping, null_mut};

/// Sizes are rounded up to a multiple of this, which is also the alignment.
const GRAIN: usize = 16;
const SMALL_SIZES: usize = 64;
/// Beyond those, each size is twice the last.
const SIZES: usize = SMALL_SIZES + 4;
/// Blocks are cut from slabs, which are never given back.
const SLAB: Layout = Layout::new::<[u128; 1024]>();

thread_local! {
    /// For each size, the first spare block. Each spare starts with the address of the next.
    static SPARES: [Cell<*mut u8>; SIZES] = const { [const { Cell::new(null_mut()) }; SIZES] };
}

pub struct Pooled;

/// None for a block that is left to the standard allocator.
#[inline(always)]
fn list_for(size: usize, alignment: usize) -> Option<usize> {
    let grains = size.wrapping_sub(1) / GRAIN;
    let list =
        if grains < SMALL_SIZES { grains } else { SMALL_SIZES + (grains / SMALL_SIZES).ilog2() as usize };
    (list < SIZES && alignment <= GRAIN).then_some(list)
}

const fn size_for(list: usize) -> usize {
    if list < SMALL_SIZES { GRAIN * (list + 1) } else { (2 * GRAIN * SMALL_SIZES) << (list - SMALL_SIZES) }
}

/// # Safety
/// The block is unused, aligned to `GRAIN`, and of the list's size.
#[inline(always)]
unsafe fn keep(block: *mut u8, list: usize) {
    unsafe { block.cast::<*mut u8>().write(SPARES.with(|spares| spares[list].replace(block))) }
}

/// Cuts a new slab into spares, and gives one of them. Null if there is no memory left.
#[cold]
#[inline(never)]
fn refill(list: usize) -> *mut u8 {
    const { assert!(SLAB.align() >= GRAIN && SLAB.size() >= size_for(SIZES - 1)) };
    let size = size_for(list);
    // SAFETY: the slab has a size, and each block lies within it at a multiple of `GRAIN`.
    unsafe {
        let slab = System.alloc(SLAB);
        if !slab.is_null() {
            (1..SLAB.size() / size).rev().for_each(|index| keep(slab.add(index * size), list));
        }
        slab
    }
}

// SAFETY: a block's layout decides its list, so it only ever serves sizes that fit it.
unsafe impl GlobalAlloc for Pooled {
    #[inline(always)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { take(layout.size(), layout.align()) }
    }

    #[inline(always)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { give_back(block, layout.size(), layout.align()) }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        match (list_for(layout.size(), layout.align()), list_for(size, layout.align())) {
            (None, None) => unsafe { System.realloc(block, layout, size) },
            (old, new) if old == new => block,
            _ => unsafe {
                let moved = take(size, layout.align());
                if !moved.is_null() {
                    copy_nonoverlapping(block, moved, size.min(layout.size()));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }
}

/// # Safety
/// The size and alignment are those of a layout, and the size is not zero.
#[inline(never)]
unsafe fn take(size: usize, alignment: usize) -> *mut u8 {
    let Some(list) = list_for(size, alignment) else {
        return unsafe { System.alloc(Layout::from_size_align_unchecked(size, alignment)) };
    };
    let block = SPARES.with(|spares| spares[list].get());
    if block.is_null() {
        return refill(list);
    }
    let next = unsafe { block.cast::<*mut u8>().read() };
    SPARES.with(|spares| spares[list].set(next));
    block
}

/// # Safety
/// The block was taken with this size and alignment, and is no longer used.
#[inline(never)]
unsafe fn give_back(block: *mut u8, size: usize, alignment: usize) {
    match list_for(size, alignment) {
        Some(list) => unsafe { keep(block, list) },
        None => unsafe { System.dealloc(block, Layout::from_size_align_unchecked(size, alignment)) },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_are_aligned_and_keep_their_contents_however_they_come_and_go() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut live: Vec<(*mut u8, Layout, u8)> = Vec::new();
        for _ in 0..5000 {
            let size = 1 + (random.usize(..2 * SLAB.size()) >> random.u8(..8));
            let mut layout = Layout::from_size_align(size, 1 << random.u8(..7)).unwrap();
            unsafe {
                let block = if live.len() < random.usize(1..200) {
                    Pooled.alloc(layout)
                } else {
                    let (block, old, mark) = live.swap_remove(random.usize(..live.len()));
                    if random.bool() {
                        assert_eq!(std::slice::from_raw_parts(block, old.size()), vec![mark; old.size()]);
                        Pooled.dealloc(block, old);
                        continue;
                    }
                    layout = Layout::from_size_align(size, old.align()).unwrap();
                    let (moved, kept) = (Pooled.realloc(block, old, size), size.min(old.size()));
                    assert_eq!(std::slice::from_raw_parts(moved, kept), vec![mark; kept]);
                    moved
                };
                assert_eq!(block.addr() % layout.align(), 0);
                let mark = random.u8(..);
                block.write_bytes(mark, size);
                live.push((block, layout, mark));
            }
        }
    }
}
