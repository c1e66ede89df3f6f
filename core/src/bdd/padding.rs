//! A guard against a fault in oxidd-manager-pointer 0.8.0.
//!
//! Its slab keeps the free list in the first cache line after the data, which is a `StoreInner`.
//! But a node is freed as if that data were the smaller `Manager` inside it. The list is found
//! only while both end in the same cache line, so we pad the `Manager` until it ends as near to the
//! end of the `StoreInner` as it can.

use crossbeam_utils::CachePadded;

/// The cache line that the slab assumes on this target.
pub(super) const CACHE_LINE: usize = align_of::<CachePadded<u8>>();
/// The most bytes that a `StoreInner` adds: a lock and a thread pool.
const AFTER_MANAGER: usize = 24;

/// The words to add to a manager of `size` bytes, in a store whose size is a multiple of `alignment`.
pub(super) const fn words(size: usize, alignment: usize, line: usize) -> usize {
    let (end, unit) = (
        size + AFTER_MANAGER,
        if line > alignment { line } else { alignment },
    );
    (end.next_multiple_of(unit) - end) / size_of::<usize>()
}

pub(super) const fn end_in_one_line(manager: usize, store: usize, line: usize) -> bool {
    manager.div_ceil(line) == store.div_ceil(line)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_padding_suits_the_lines_of_arm_riscv_x86_and_s390x() {
        for line in [32, 64, 128, 256] {
            for size in (96..400).step_by(8) {
                let manager = size + size_of::<usize>() * words(size, 128, line);
                assert!(end_in_one_line(
                    manager,
                    (manager + 16).next_multiple_of(128),
                    line
                ));
            }
        }
    }
}
