//! Sorting for short lists, in little code.
//!
//! The standard sorts are compiled afresh for each use, and collecting into a `BTreeSet` or a
//! `BTreeMap` is such a use. Each adds several kilobytes to what the page must load.

/// An insertion sort: `is_after(a, b)` says that `a` belongs after `b`. Ties keep their order.
pub fn sorted<T>(items: impl IntoIterator<Item = T>, is_after: impl Fn(&T, &T) -> bool) -> Vec<T> {
    let mut all: Vec<T> = Vec::new();
    for item in items {
        all.insert(all.partition_point(|other| !is_after(other, &item)), item);
    }
    all
}

/// A set or a map of `items`, which are put in one by one.
pub fn gathered<C: Default + Extend<T>, T>(items: impl IntoIterator<Item = T>) -> C {
    let mut all = C::default();
    all.extend(items);
    all
}
