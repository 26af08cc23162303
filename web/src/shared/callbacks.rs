//! Ways to turn a DOM event into a screen's action.

use yew::Callback;

/// A callback that emits `action`, whatever its input.
pub(crate) fn emits<I, A: Clone + 'static>(to: &Callback<A>, action: A) -> Callback<I> {
    to.reform(move |_| action.clone())
}

/// A callback that emits what `convert` makes of its input, unless that is `None`.
pub(crate) fn emits_if_some<I, O: 'static>(
    to: &Callback<O>,
    convert: impl Fn(I) -> Option<O> + 'static,
) -> Callback<I> {
    let to = to.clone();
    Callback::from(move |input: I| {
        if let Some(output) = convert(input) {
            to.emit(output);
        }
    })
}
