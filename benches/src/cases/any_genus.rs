//! `JacobianGroup` and `Jacobian` as the genus grows, and the batches of the other groups that are built
//! at run time. Each name starts with `genus-`.

use super::{Cases, SCALARS, messages};
use crate::dst;
use field_core::fields::{B127, P127, P255};
use field_core::{FiniteField, RuntimePrimeField};
use jacobian_encode::{
    BinaryDeMoivre, CurveError, DeMoivre, EllipticGroup, Encoding, Genus2Group, JacobianGroup,
    JacobianHasher, Quasiquadratic, Sswu,
};
use std::hint::black_box;

/// The messages of a batch. In high genus a longer one would outlast its turn.
const BATCH: usize = 16;

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// One hash, and a batch of them.
fn hashes<T>(
    cases: &mut Cases,
    subject: &str,
    hash: impl Fn(&[u8]) -> T + 'static,
    hash_batch: impl Fn(&[[u8; 32]]) -> Vec<T> + 'static,
) {
    let list = messages(BATCH);
    cases.each_message(format!("genus-hash/{subject}"), hash);
    cases.add_many(format!("genus-batched hash/{subject}"), BATCH, move || hash_batch(&list));
}

fn both_laws<F: FiniteField + 'static>(
    cases: &mut Cases,
    name: &str,
    curve: Result<impl Encoding<Field = F> + Copy + 'static, CurveError>,
) {
    let (curve, dst) = (curve.unwrap(), leak(dst()));
    let (group, hasher) =
        (leak(JacobianGroup::new(curve).unwrap()), leak(JacobianHasher::new(curve).unwrap()));
    let (subject, integers) = (&format!("{}|{name}", curve.genus()), messages(SCALARS));
    hashes(cases, subject, |message| group.hash(message, dst), |list| group.hash_batch(list, dst));
    let [a, b] = [b"a", b"b"].map(|message| leak(group.hash(message, dst)));
    cases.add(format!("genus-add/{subject}"), move || group.add(black_box(a), b));
    cases.cycle("genus-multiply", subject, integers.clone(), |k| group.multiply(a, k));
    cases.add(format!("genus-to_divisor/{subject}"), || group.to_divisor(black_box(a)));

    let ([a, b], jacobian) =
        ([a, b].map(|class| leak(group.to_divisor(class).unwrap())), group.jacobian());
    cases.each_message(format!("genus-hash_vartime/{subject}"), |message| {
        hasher.hash_vartime(message, dst)
    });
    cases
        .add(format!("genus-add_vartime/{subject}"), move || jacobian.add_vartime(black_box(a), b));
    cases.cycle("genus-multiply_vartime", subject, integers, |k| jacobian.multiply_vartime(a, k));
}

pub fn add(cases: &mut Cases) {
    let ([a, b], dst) = ([2, 3].map(P127::from), leak(dst()));
    for genus in [2, 3, 4, 6, 10, 15, 20, 30] {
        both_laws(cases, "`de-moivre`, `p127`", DeMoivre::new(2 * genus + 1, a, b));
    }
    both_laws(cases, "`quasiquadratic`, `p127`", Quasiquadratic::new(5, a, b));
    for d in [5, 7] {
        both_laws(
            cases,
            "`de-moivre`, `b127`",
            BinaryDeMoivre::new(d, B127::from(2), B127::from(3)),
        );
    }
    let field = leak(RuntimePrimeField::new(&((1u128 << 127) - 801).to_be_bytes()).unwrap());
    both_laws(
        cases,
        "`de-moivre`, `p127` at run time",
        DeMoivre::new(7, field.element(2), field.element(3)),
    );

    let group = leak(Genus2Group::new(DeMoivre::new(5, a, b).unwrap()).unwrap());
    hashes(
        cases,
        "`Genus2Group` on `de-moivre` over `p127`",
        |m| group.hash(m, dst),
        |list| group.hash_batch(list, dst),
    );
    let group = leak(
        EllipticGroup::new(Sswu::with_default_z(P255::from(2), P255::from(3)).unwrap()).unwrap(),
    );
    hashes(
        cases,
        "`EllipticGroup` on `sswu` over `p255`",
        |m| group.hash(m, dst),
        |list| group.hash_batch(list, dst),
    );
}
