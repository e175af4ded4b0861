//! The fuzzer's judge, on seeded bytes and on the inputs kept from fuzzing.

use std::fs;

use proptest::collection::vec;
use proptest::prelude::*;

use crate::fuzzing;
use crate::strategies::seeded;

#[test]
fn kept_inputs() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/fuzzing/kept");
    let inputs: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!inputs.is_empty());
    for path in inputs {
        println!("{}", path.display());
        fuzzing::run(&fs::read(path).unwrap());
    }
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn arbitrary_bytes(bytes in vec(any::<u8>(), 0..300)) {
        fuzzing::run(&bytes);
    }
}
