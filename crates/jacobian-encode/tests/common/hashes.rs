//! Published hashes to elliptic curves, given by their coordinates.

use crate::vectors::{element, list, load, unhex};
use jacobian_encode::field_core::internal::{Base, BaseField, ElementOf, GroupParams};
use jacobian_encode::{Dst, Mapped, Suite, ff::Field, subtle::CtOption};
use serde_json::Value;

pub trait Planar:
    Suite<GroupLaw: GroupParams<Coordinates = CtOption<(Base<Self>, Base<Self>)>>>
{
}
impl<S: Suite<GroupLaw: GroupParams<Coordinates = CtOption<(Base<S>, Base<S>)>>>> Planar for S {}

pub fn coordinates<S: Planar>(element: impl ElementOf<S::GroupLaw>) -> (Base<S>, Base<S>) {
    Mapped::<S::GroupLaw>::from_projective(element.to_projective()).coordinates().unwrap()
}

/// Each case of a file whose tags and messages are hex.
pub fn cases(name: &str, count: usize) -> Vec<(Vec<u8>, Dst, Value)> {
    let file = load(name);
    assert_eq!(list(&file["vectors"]).len(), count);
    let case =
        |case: &Value| (unhex(&case["msg"]), Dst::new(&unhex(&case["dst"])).unwrap(), case.clone());
    list(&file["vectors"]).iter().map(case).collect()
}

pub fn check_coordinates<S: Planar>(name: &str, count: usize) {
    let read = |value: &Value| {
        let parts = value.as_array().cloned().unwrap_or(vec![value.clone()]);
        Base::<S>::join(&parts.iter().map(|part| element(S::Field::ZERO, part)).collect::<Vec<_>>())
    };
    for (message, dst, case) in cases(name, count) {
        let hash = if case["ro"] == false { S::encode } else { S::hash };
        assert_eq!(
            coordinates::<S>(hash(&message, &dst)),
            (read(&case["x"]), read(&case["y"])),
            "{name}"
        );
    }
}
