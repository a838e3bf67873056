//! Hashing to users' genus-2 curves over `p127`.

use super::Cases;
use crate::jacobians::{GaudrySchost, Gks128, KlrType1, KlrType2, quasi127::PrintedQuasi127};
use crate::{dst, for_each_odd_family};
use ff::Field;
use field_core::{fields::P127, internal::WithSuite};
use jacobian_encode::{Encoding, Genus2Group, Hyperelliptic};

/// A family's hash, and that of `hyperelliptic` on the same curve.
fn beside_trial_and_increment(
    cases: &mut Cases,
    name: &str,
    group: Genus2Group<impl Encoding<Field: Field> + 'static>,
) {
    let f = group.curve().equation().unwrap().f;
    let general = Hyperelliptic::<_, 7>::new(std::array::from_fn(|i| {
        f.get(i).copied().unwrap_or(Field::ZERO)
    }));
    let (general, tags) = (Genus2Group::new(general.unwrap()).unwrap(), [dst(), dst()]);
    let [first, second] = tags;
    cases.each_message(format!("genus2/{name}"), move |message| group.hash(message, &first));
    cases.each_message(format!("trial/{name}"), move |message| general.hash(message, &second));
}

pub fn add(cases: &mut Cases) {
    for_each_odd_family!(P127, |name, curve| {
        if let Ok(group) = Genus2Group::new(curve) {
            beside_trial_and_increment(cases, name, group);
        }
    });
    beside_trial_and_increment(
        cases,
        "de-moivre on `gks128`",
        Genus2Group::new(Gks128::CURVE).unwrap(),
    );
    cases.run::<Gks128>();
    cases.run::<GaudrySchost>();
    cases.run::<KlrType1>();
    cases.run::<KlrType2>();
    cases.run::<PrintedQuasi127>();
}
