//! Every documented item of format version 1 that `main.rs` leaves out.

use jacobian_encode::ff::{Field, PrimeField};
use jacobian_encode::field_core::define::{Chain, Power, Prime, Reduction};
use jacobian_encode::field_core::{
    Fp, Gf2n, HashFunction, Sha256, Sha384, Sha512, expand_message_xmd,
};
use jacobian_encode::group::prime::{PrimeCurve, PrimeGroup};
use jacobian_encode::group::{Curve, CurveAffine, Group, GroupEncoding};
use jacobian_encode::subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use jacobian_encode::{fields::*, suites::*, *};
use rand::{SeedableRng, rngs::StdRng};
use serde::{Serialize, de::DeserializeOwned};
use std::{error::Error, fmt::Debug, hash::Hash, io::Write};
use zeroize::Zeroize;

/// Each of these paths must still lead somewhere.
#[allow(unused_imports)]
mod paths {
    mod lowest {
        use field_core::{
            Affine, Bytes, Dst, Element, Extension, ExtensionElement, FieldError, FiniteField,
            Foreign, Fp, Gf2n, HashError, HashFunction, Hasher, Mapped, Sha256, Sha384, Sha512,
            Suite, define, expand_message_xmd, ff, fields, group, hash_to_field, rand_core, serde,
            subtle, zeroize,
        };
    }
    mod second {
        use icart::{
            Affine, BinaryWeierstrass, Bytes, CurveError, Dst, Element, Encoding, Equation,
            Extension, ExtensionElement, FieldError, FiniteField, Foreign, HashError, Hasher,
            Mapped, Point, Suite, Weierstrass, ff, field_core, fields, group, interop::from_p384,
            interop::to_p384, rand_core, subtle, suites::P384Group, suites::P384Icart,
        };
    }
    mod third {
        use curve_encodings::suites::{
            Hessian255, Hessian255Group, P384Group, P384Icart, P384Sswu,
        };
        use curve_encodings::{
            Affine, BinaryDeMoivre, BinaryWeierstrass, Binomial, Bytes, CurveError, DeMoivre, Dst,
            Element, EllipticGroup, Encoding, Equation, Extension, ExtensionElement, FieldError,
            FiniteField, Foreign, Genus2Type1, Genus2Type2, HashError, Hasher, Hessian, Invariants,
            Mapped, Point, Quasiquadratic, Sswu, Suite, UniformBytes, Weierstrass, ff, field_core,
            fields, group, interop::from_p384, interop::to_p384, rand_core, subtle,
        };
    }
    use jacobian_encode::rand_core::CryptoRng;
}

/// Compiles only if each type has the traits.
macro_rules! implement {
    ([$($bounds:tt)*] $($type:ty),*) => {{
        fn check<T: $($bounds)* + Send + Sync + Unpin>() {}
        $(check::<$type>();)*
    }};
}

fn traits() {
    type F = P127;
    type Wide = ExtensionElement<'static, F>;
    implement!([Copy + Debug + Eq] Weierstrass<F>, BinaryWeierstrass<B127>, Hessian<F>, Sswu<F>, Genus2Type1<F>,
        Genus2Type2<F>, Quasiquadratic<F>, DeMoivre<F>, BinaryDeMoivre<B127>, Binomial<F>, Genus2Divisor<F>, Power,
        Reduction, Chain);
    implement!([Copy + Debug + Eq + ConstantTimeEq] Mapped<Quasi127Group>, Mapped<P384Group>, Mapped<Hessian255Group>);
    implement!([Copy + Debug + Eq + ConstantTimeEq + ConditionallySelectable + Zeroize] Point<F>, Genus2Class<F>,
        Foreign<F>, Affine<Quasi127Group>, Element<P384Group>, F, B283);
    implement!([Default + Serialize + DeserializeOwned] Affine<P384Group>, Element<Hessian255Group>, F47, B127);
    implement!([FiniteField] Wide, Foreign<F>, B127, B283);
    implement!([Default + From<F>] Foreign<F>);
    implement!([PrimeCurve + PrimeGroup] Element<Quasi127Group>, Element<Hessian255Group>, Element<P384Group>);
    implement!([Copy + Debug] Quasi127, Hessian255, P384Icart, P384Sswu, Quasi127Group, Hessian255Group, P384Group);
    implement!([Clone + Debug + Eq] Dst, Equation<F>, Extension<F>, Jacobian<F>, Divisor<F>);
    implement!([Clone + Debug] EllipticGroup<Hessian<F>>, Genus2Group<Binomial<F>>, JacobianHasher<Binomial<F>>);
    implement!([Clone + Debug + Write] Hasher<'static, Quasi127>, Hasher<'static, P384Sswu>);
    implement!([Copy + Eq + Error] FieldError, HashError);
    implement!([Copy + Eq + Error + From<FieldError> + From<HashError>] CurveError);
    implement!([Copy + Eq + Error + From<FieldError> + From<HashError> + From<CurveError>] JacobianError);
    implement!([Copy + Debug + Default + Hash + Ord + AsRef<[u8]> + AsMut<[u8]> + From<[u8; 49]> + Into<[u8; 49]>] Bytes<49>);
}

fn prime_field<P: Prime<N>, const N: usize>(x: Fp<P, N>) {
    let powers = P::CHAINS
        .iter()
        .any(|chain| chain.0 == Power::InverseRoot(1) || chain.0 == Power::SquareRootSeed);
    assert!(powers && matches!(P::REDUCTION, Reduction::Folding | Reduction::Montgomery));
    let _ = [P::MODULUS, P::RADIX, P::RADIX_SQUARED, P::TWO_INV, P::GENERATOR, P::ROOT_OF_UNITY];
    let _ = [P::ROOT_OF_UNITY_INV, P::DELTA, P::SQRT_UNITY, P::SQRT_FACTOR];
    let constants: [Fp<P, N>; 4] = [
        PrimeField::MULTIPLICATIVE_GENERATOR,
        PrimeField::ROOT_OF_UNITY,
        PrimeField::DELTA,
        PrimeField::TWO_INV,
    ];
    let mut y = [x, x.integer_like(9), x.one_like()].iter().product::<Fp<P, N>>() - x.zero_like();
    y *= &x;
    println!(
        "{} {} {constants:?} {:?} {:?}",
        P::MODULUS_HEX,
        Fp::<P, N>::S,
        y.sqrt().unwrap(),
        y.invert().unwrap()
    );
    println!(
        "{:?} {}",
        Fp::<P, N>::random(&mut StdRng::seed_from_u64(1)),
        hex::encode(y.to_repr())
    );
}

fn expansion<H: HashFunction>() {
    for length in [1, 255, 256] {
        let (mut bytes, dst) = ([0; 40], Dst::new(&vec![b'x'; length]).unwrap());
        expand_message_xmd::<H>(b"alice", &dst, &mut bytes).unwrap();
        println!("{}", hex::encode(bytes));
    }
    assert_eq!(
        expand_message_xmd::<H>(b"", &Dst::new(b"x").unwrap(), &mut [0; 20_000]),
        Err(HashError::OutputTooLong)
    );
}

fn suite<S: Suite>(dst: &Dst) {
    type Scalar<S> = <<S as Suite>::Output as Group>::Scalar;
    let mut hasher: Hasher<'_, S> = S::hasher(dst).chain(b"alice");
    hasher.flush().unwrap();
    let (mut p, q) = (hasher.clone().finish_encode(), hasher.finish_hash());
    let mut affine = [<S::Output as Curve>::Affine::identity(); 2];
    S::Output::batch_normalize(&[p, q], &mut affine);
    p += affine[1];
    p -= &(-affine[0]).to_curve();
    p *= Scalar::<S>::from(3);
    p += affine[0] * Scalar::<S>::from(5) + <S::Output as Curve>::Affine::generator();
    assert_eq!(S::Output::from_bytes_unchecked(&p.to_bytes()).unwrap(), p);
    assert_eq!(<S::Output as Curve>::Affine::from_bytes(&affine[1].to_bytes()).unwrap(), affine[1]);
    let inputs: S::Inputs = S::hash_to_field(b"alice", dst)[0];
    let mapped: S::Mapped = S::map(&inputs);
    assert_ne!(mapped, mapped + S::map(&Default::default()) + mapped);
    let random = S::Output::random(&mut StdRng::seed_from_u64(1));
    println!(
        "{p:?} {:?} {inputs:?} {random:?} {:?}",
        affine[0],
        S::Output::conditional_select(&p, &q, Choice::from(1))
    );
}

fn errors() {
    let n = F47::from;
    let missing = FieldError::MissingRoot { degree: 23, factor: 23 };
    assert_eq!([n(2).nth_root(23), n(2).nth_root(0)], [Err(missing), Err(FieldError::ZeroDegree)]);
    assert_eq!(Extension::new(&[-n(1), n(0)]), Err(FieldError::ReducibleModulus));
    assert_eq!(Extension::new(&[n(1); 17]), Err(FieldError::ExtensionDegree));
    assert_eq!(Binomial::new(23, n(1)), Err(CurveError::Field(missing)));
    assert_eq!(Hessian::new(B127::ONE), Err(CurveError::NeedsOddField));
    assert_eq!(BinaryWeierstrass::new(n(1), n(1)), Err(CurveError::NeedsBinaryField));
    assert!(matches!(Hessian::new(n(1)), Err(CurveError::Singular(_))));
    assert_eq!(Hessian::new(n(5)).unwrap().point(n(1), n(1)), Err(CurveError::NotOnCurve));
    assert_eq!(
        EllipticGroup::new(Binomial::new(5, n(1)).unwrap()).err(),
        Some(CurveError::WrongGenus { genus: 2 })
    );
    let jacobian = Jacobian::new(&[1, 1, 0, 0, 0, 0, 1].map(n), &[]).unwrap();
    assert_eq!(jacobian.divisor(&[n(1)], &[n(1)], Some(1)), Err(JacobianError::NotReduced));
    assert_eq!(
        jacobian.divisor(&[n(0), n(1)], &[n(2)], Some(1)),
        Err(JacobianError::NotOnJacobian)
    );
    assert_eq!(jacobian.divisor(&[n(1)], &[], None), Err(JacobianError::InvalidWeight));
    assert!(matches!(jacobian.from_bytes(&[]), Err(JacobianError::InvalidBytes(_))));
    assert!(matches!(Jacobian::of(&Hessian255::CURVE), Err(JacobianError::UnsupportedCurve(_))));
    let _ = [FieldError::CompositeModulus, FieldError::TooLarge, FieldError::MixedFields];
    let _ = [
        CurveError::CharacteristicThree,
        CurveError::AllInputsExceptional,
        CurveError::InvalidShortForm,
    ];
    let _ =
        [CurveError::NoInverse, CurveError::NoInputsFound, CurveError::Hash(HashError::EmptyTag)];
    let _ = [JacobianError::OddNumberOfPoints, JacobianError::Curve(CurveError::NotOnCurve)];
}

fn main() -> Result<(), Box<dyn Error>> {
    let (dst, n) = (Dst::new(b"RELEASED-V01-CS01")?, F47::from);
    traits();
    errors();
    macro_rules! prime_fields {
        ($($field:ty),*) => { $(prime_field(<$field>::from(2));)* };
    }
    prime_fields!(
        F47,
        F83,
        F167,
        F227,
        F383,
        F467,
        F503,
        P127,
        P255,
        P384,
        Quasi127Scalar,
        Hessian255Scalar,
        P384Scalar
    );
    let b: Gf2n<_, 2> = B127::from(6).nth_root(3)?.sqrt().unwrap();
    assert_eq!(B127::from_bytes(&b.to_bytes()).unwrap(), b);
    println!("{b:?} {:?} {dst:?}", B283::from(6).invert().unwrap().to_bytes());
    expansion::<Sha256>();
    expansion::<Sha384>();
    expansion::<Sha512>();
    suite::<Quasi127>(&dst);
    suite::<Hessian255>(&dst);
    suite::<P384Icart>(&dst);
    suite::<P384Sswu>(&dst);

    let (point, zero): (Element<Hessian255Group>, Element<P384Group>) =
        (Hessian255::hash(b"", &dst), Default::default());
    let coordinates: CtOption<(P255, P255)> = Affine::from(point).coordinates();
    assert!(
        Element::from(point.to_affine()) == point
            && bool::from(zero.to_affine().coordinates().is_none())
    );
    let mut bytes: Bytes<49> = P384Sswu::hash(b"", &dst).to_bytes();
    bytes[0] ^= 1;
    let _: ([u8; 32], [u8; 32], Bytes<48>) =
        (point.to_bytes(), Quasi127Scalar::ONE.to_repr(), P384Scalar::ONE.to_repr());
    let _: (Bytes<96>, Bytes<128>, Bytes<144>) = <(
        <Hessian255 as UniformBytes>::Uniform,
        <Quasi127 as UniformBytes>::Uniform,
        <P384Icart as UniformBytes>::Uniform,
    )>::default();
    println!("{:?} {bytes:?} {}", coordinates.unwrap(), bytes.0.len());

    const CURVES: (Weierstrass<P384>, Sswu<P384>) = (P384Icart::CURVE, P384Sswu::CURVE);
    let Equation { f, h } = CURVES.0.equation().unwrap();
    assert_eq!(Sswu::new(f[1], f[0], -P384::from(12)), Ok(CURVES.1));
    println!(
        "{h:?} {:?} {:?}",
        CURVES.1.map(P384::ZERO).coordinates().unwrap(),
        CURVES.1.j_invariant()
    );

    let curve = Genus2Type2::from_b(n(46), n(14), n(37), n(6))?;
    let (group, jacobian) = (Genus2Group::new(curve)?, Jacobian::of(&curve)?);
    let divisor: Genus2Divisor<F47> = group.to_divisor(&group.hash(b"alice", &dst))?;
    jacobian.validate(&Divisor::from(divisor))?;
    println!(
        "{:?} {:?} {} {:?} {:?}",
        curve.v(),
        group.curve().w(),
        jacobian.genus(),
        divisor.v(),
        divisor.n()
    );

    let field = Extension::new(&[n(1), n(0)])?;
    let z: ExtensionElement<'_, F47> = field.element(&[n(3), n(4)])?;
    assert!(
        z.extension() == &field && field.degree() == 2 && bool::from((z - z).ct_eq(&z.zero_like()))
    );
    let above = Extension::new(&[-z, z.zero_like()]).or(Extension::new(&[z, z.one_like()]));
    println!(
        "{:?} {:?} {:?}",
        -z + z.integer_like(2),
        z.conjugate(),
        above.map(|tower| tower.degree())
    );
    Ok(())
}
