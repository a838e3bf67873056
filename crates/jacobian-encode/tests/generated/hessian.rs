// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 5 bits, a logarithm takes about 2^2 steps.
// Warning: the embedding degree is small, 30: a pairing moves logarithms to a field of 240 bits.

/// A hash function to a group of prime order. An element is 2 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Hessian;

#[rustfmt::skip]
#[allow(dead_code)]
impl Hessian {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Hessian<HessianBase> = ::jacobian_encode::Hessian::from_constants(
        [HessianBase::from_hex("2")],
        Some(HessianBase::from_hex("77")),
        ::jacobian_encode::define::SqrtRatio {
            z: HessianBase::from_hex("fa"),
            two_adicity: 1,
            unity: HessianBase::from_hex("fa"),
            factor: HessianBase::from_hex("fa"),
        },
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Hessian<HessianBase> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Hessian {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Hessian {
    const NAME: &'static str = "Hessian";
    const SECURITY: usize = 128;
    type Output = HessianElement;
    type Affine = HessianAffine;
    type Mapped = ::jacobian_encode::Mapped<HessianGroup>;
    type Scalar = HessianScalar;
    type Repr = [u8; 2];
    type Field = HessianBase;
    type Inputs = [HessianBase; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<34>;
    type GroupLaw = HessianGroup;
    type MapToCurve = Hessian;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::HessianModel<HessianBase>> for Hessian {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<HessianGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = HessianBase>,
    {
        let model = <HessianGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Hessian`].
///
/// An element's 2 bytes are x + y + d, with the parity of x − y in the top bit.
#[derive(Clone, Copy, Debug)]
pub struct HessianGroup;

/// An element of [`HessianGroup`].
#[rustfmt::skip]
pub type HessianElement = ::jacobian_encode::Element<HessianGroup>;

/// An element of [`HessianGroup`] in affine coordinates.
#[rustfmt::skip]
pub type HessianAffine = ::jacobian_encode::Affine<HessianGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::HessianModel<HessianBase> = ::jacobian_encode::define::HessianModel::from_constants(
    [HessianBase::from_hex("2")],
    [::jacobian_encode::define::Factor::Small(2)],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for HessianGroup {
    type Field = HessianBase;
    type Scalar = HessianScalar;
    type Repr = [u8; 2];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(HessianBase, HessianBase)>;
    type Model = ::jacobian_encode::define::HessianModel<HessianBase>;
    type Format = ::jacobian_encode::define::TangentFormat;
    type Map = Hessian;
    const COFACTOR: &'static [u8] = &[0x09];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                HessianBase::from_hex("1f"),
                HessianBase::from_hex("9e"),
                HessianBase::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<HessianBase> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for HessianGroup {}

/// An element of a prime field of 8 bits.
///
/// Its multiplicative generator is 6.
#[rustfmt::skip]
pub type HessianBase = ::jacobian_encode::field_core::Fp<HessianBasePrime, 1>;

/// The constants of [`HessianBase`].
#[derive(Clone, Copy, Debug)]
pub struct HessianBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for HessianBasePrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0xfb";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000000fb];
    const RADIX: [u64; 1] = [0x0000000000000045];
    const RADIX_SQUARED: [u64; 1] = [0x00000000000000f3];
    const TWO_INV: [u64; 1] = [0x00000000000000a0];
    const GENERATOR: [u64; 1] = [0x00000000000000a3];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000000b6];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000000b6];
    const DELTA: [u64; 1] = [0x00000000000000e1];
    const SQRT_UNITY: [u64; 1] = [0x00000000000000b6];
    const SQRT_FACTOR: [u64; 1] = [0x00000000000000b6];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 8 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 3, 0),
        ]),
        // x^(-1/3): 6 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(3), &[(1, 0, 2, 0), (1, 1, 3, 0), (1, 1, 1, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 6 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 1, 255),
        ]),
    ];
}

/// An element of a prime field of 5 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type HessianScalar = ::jacobian_encode::field_core::Fp<HessianScalarPrime, 1>;

/// The constants of [`HessianScalar`].
#[derive(Clone, Copy, Debug)]
pub struct HessianScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for HessianScalarPrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x1f";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000001f];
    const RADIX: [u64; 1] = [0x0000000000000010];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000008];
    const TWO_INV: [u64; 1] = [0x0000000000000008];
    const GENERATOR: [u64; 1] = [0x0000000000000011];
    const ROOT_OF_UNITY: [u64; 1] = [0x000000000000000f];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000000f];
    const DELTA: [u64; 1] = [0x0000000000000014];
    const SQRT_UNITY: [u64; 1] = [0x000000000000000f];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000010];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 4 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 1, 0), (1, 1, 1, 0), (1, 1, 2, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 2 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 1, 0), (1, 1, 1, 0)]),
    ];
}
