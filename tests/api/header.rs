//! The committed header is the generated one.

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/bottleneck.h"));
    assert!(generated == include_str!("../../include/bottleneck.h"), "run `make header`");
}

#[test]
fn the_header_states_the_bound_on_passes() {
    let bound = format!("at most {} passes", bottleneck::MAX_PASSES);
    assert!(include_str!("../../include/bottleneck.h").contains(&bound));
}
