use crate::{dst, rng};
use jacobian_encode::ff::Field;
use jacobian_encode::fields::{P127, P255, P384};
use jacobian_encode::group::{Curve, Group, GroupEncoding};
use jacobian_encode::suites::*;
use jacobian_encode::*;

fn check_parts<S: Suite>() {
    let message: Vec<u8> = (0..=255).chain(0..45).collect();
    for tag_len in [1, 255, 256, 1000] {
        let dst = Dst::new(&vec![b'x'; tag_len]).unwrap();
        for message in [&[], &message[..]] {
            let [first, second] = S::hash_to_field(message, &dst);
            assert_eq!(
                S::clear_cofactor(&(S::map(&first) + S::map(&second))),
                S::hash(message, &dst)
            );
            let mut inputs = S::Inputs::default();
            field_core::hash_to_field::<S::Hash, _>(message, &dst, inputs.as_mut()).unwrap();
            assert_eq!(S::clear_cofactor(&S::map(&inputs)), S::encode(message, &dst));
        }
    }
    let (dst, whole) = (dst(), S::hash(&message, &dst()));
    for cut in 1..=message.len() {
        let mut hasher = S::hasher(&dst);
        message.chunks(cut).for_each(|piece| hasher.update(piece));
        assert_eq!(hasher.finish_hash(), whole);
        assert_eq!(
            S::hasher(&dst).chain(&message[..cut]).chain(&[]).chain(&message[cut..]).finish_hash(),
            whole
        );
    }
}

fn check_scalars<S: Suite>() {
    let (p, zero) = (S::hash(b"abc", &dst()), S::Output::identity());
    let mut multiple = zero;
    for k in 0..40 {
        let scalar = <S::Output as Group>::Scalar::from(k);
        assert_eq!((p * scalar, p * -scalar, zero * scalar), (multiple, -multiple, zero));
        multiple += p;
    }
    let elements: Vec<S::Output> =
        (0..300).map(|i| if i % 7 == 0 { zero } else { S::encode(&[i as u8], &dst()) }).collect();
    let mut bytes = vec![Default::default(); elements.len()];
    S::to_bytes_batch(&elements, &mut bytes);
    assert!(
        elements
            .iter()
            .zip(&bytes)
            .all(|(element, bytes)| element.to_bytes().as_ref() == bytes.as_ref())
    );
}

macro_rules! suite_tests {
    ($($module:ident: $suite:ty),*) => {$(
        mod $module {
            use super::*;

            #[test]
            fn the_parts_and_any_chunking_give_the_same_element() {
                check_parts::<$suite>();
            }

            #[test]
            fn small_scalars_and_batch_encoding_are_right() {
                check_scalars::<$suite>();
            }

            #[test]
            #[should_panic(expected = "one output for each message")]
            fn a_batch_of_unequal_lengths_is_not_cut_short() {
                <$suite>::hash_batch(&["a", "b"], &dst(), &mut [Default::default()]);
            }
        }
    )*};
}
suite_tests!(p384_icart: P384Icart, p384_sswu: P384Sswu, hessian255: Hessian255, quasi127: Quasi127);

#[test]
fn p384_passes_the_group_crates_tests() {
    group::tests::curve_tests::<Element<P384Group>>();
}

#[test]
fn hessian255_passes_the_group_crates_tests() {
    group::tests::curve_tests::<Element<Hessian255Group>>();
}

#[test]
fn quasi127_passes_the_group_crates_tests() {
    group::tests::curve_tests::<Element<Quasi127Group>>();
}

#[test]
fn the_tables_hold_what_the_constructors_compute() {
    let [a, b] = [1, 0].map(|power| P384Icart::CURVE.equation().unwrap().f[power]);
    assert_eq!(Ok(P384Icart::CURVE), Weierstrass::new(-P384::from(3), b));
    assert_eq!(Ok(P384Sswu::CURVE), Sswu::new(a, b, -P384::from(12)));
    assert_eq!(Ok(Hessian255::CURVE), Hessian::new(P255::from(5)));
    assert_eq!(Ok(Quasi127::CURVE), Quasiquadratic::new(3, P127::ONE, P127::from(489)));
    let generator = Dst::new(b"generator").unwrap();
    assert_eq!(Hessian255::hash(b"", &generator), Element::generator());
    assert_eq!(Quasi127::hash(b"", &generator), Element::generator());
}

#[test]
fn quasi127_multiplies_like_cantors_algorithm() {
    let (jacobian, p) = (Jacobian::of(&Quasi127::CURVE).unwrap(), Quasi127::hash(b"abc", &dst()));
    let (scalar, divisor) =
        (fields::Quasi127Scalar::random(&mut rng()), |p: Element<Quasi127Group>| {
            p.to_affine().coordinates().into()
        });
    assert_eq!(
        jacobian.multiply_vartime(&divisor(p), &ff::PrimeField::to_repr(&scalar)),
        Ok(divisor(p * scalar))
    );
    assert_eq!(divisor(Element::identity()), jacobian.identity());
}
