//! Extension fields F_q\[z\]/(m).

mod roots;

use crate::field::MAX_LIMBS;
use crate::lanes::Interleaved;
use crate::power::{self, Power};
use crate::{FieldError, FiniteField, integer, limbs};
use crate::{operators::derive_field_operators, polynomial::Polynomial};
use core::ops::{Add, Mul, Sub};
use core::{array::from_fn, fmt};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

const MAX_DEGREE: usize = 16;

/// The field F_q\[z\]/(m), for a monic irreducible m of degree at most 16.
///
/// ```
/// use field_core::{Extension, fields::F47};
///
/// let field = Extension::new(&[F47::from(1), F47::from(0)])?; // z² + 1
/// let z = field.element(&[F47::from(0), F47::from(1)])?;
/// assert_eq!(z * z, field.embed(-F47::from(1)));
/// # Ok::<(), field_core::FieldError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Extension<F> {
    degree: usize,
    /// m without its leading 1.
    modulus: [F; MAX_DEGREE],
    /// z^q.
    frobenius: [F; MAX_DEGREE],
}

/// An element of an [`Extension`]. Its arithmetic is constant time and allocates nothing.
///
/// # Panics
/// `+`, `-` and `*` on elements of two different extensions are a programming error, and panic.
pub struct ExtensionElement<'a, F> {
    coefficients: [F; MAX_DEGREE],
    field: &'a Extension<F>,
}

fn padded<F: FiniteField>(values: &[F], zero: F) -> [F; MAX_DEGREE] {
    from_fn(|i| values.get(i).copied().unwrap_or(zero))
}

impl<F: FiniteField> Extension<F> {
    /// The extension by m, given from the constant up and without its leading 1.
    ///
    /// # Errors
    /// If the degree is not from 1 to 16, m is reducible, or the base has over 2,048 bits.
    pub fn new(modulus: &[F]) -> Result<Self, FieldError> {
        let degree = modulus.len();
        if !(1..=MAX_DEGREE).contains(&degree) {
            return Err(FieldError::ExtensionDegree);
        }
        let zero = modulus[0].zero_like();
        if !modulus.iter().all(|coefficient| coefficient.same_field(&zero)) {
            return Err(FieldError::MixedFields);
        }
        if zero.byte_len() > 8 * MAX_LIMBS {
            return Err(FieldError::TooLarge);
        }
        let m = Polynomial::new([modulus, &[zero.one_like()]].concat());
        let z = Polynomial::new([zero, zero.one_like()]);
        let frobenius = padded(z.frobenius_modulo(&m).coefficients(), zero);
        let field = Self { degree, modulus: padded(modulus, zero), frobenius };
        // Ben-Or's test: a factor of degree i would divide z^(q^i) − z.
        let mut power = ExtensionElement { coefficients: frobenius, field: &field };
        for _ in 0..degree / 2 {
            if (&Polynomial::new(power.coefficients()) - &z).gcd(&m).degree() != Some(0) {
                return Err(FieldError::ReducibleModulus);
            }
            power = power.conjugate();
        }
        Ok(field)
    }

    /// The degree of m.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// An element of the base field, as an element of the extension.
    pub fn embed(&self, value: F) -> ExtensionElement<'_, F> {
        ExtensionElement { coefficients: padded(&[value], value.zero_like()), field: self }
    }

    /// The element with these coefficients of 1, z, z², …; missing ones are zero.
    ///
    /// # Errors
    /// [`FieldError::MixedFields`] if there are more coefficients than the degree, or one is not
    /// in the base field.
    pub fn element(&self, coefficients: &[F]) -> Result<ExtensionElement<'_, F>, FieldError> {
        let zero = self.modulus[0].zero_like();
        if coefficients.len() > self.degree || !coefficients.iter().all(|c| c.same_field(&zero)) {
            return Err(FieldError::MixedFields);
        }
        Ok(ExtensionElement { coefficients: padded(coefficients, zero), field: self })
    }
}

impl<'a, F: FiniteField> ExtensionElement<'a, F> {
    /// The field that the element is in.
    pub fn extension(&self) -> &'a Extension<F> {
        self.field
    }

    /// The coefficients of 1, z, z², …, as many as the degree.
    pub fn coefficients(&self) -> &[F] {
        &self.coefficients[..self.field.degree]
    }

    /// x^q, the next conjugate over the base field.
    #[must_use]
    pub fn conjugate(&self) -> Self {
        let image = Self { coefficients: self.field.frobenius, field: self.field };
        let terms = self.coefficients().iter().rev();
        terms.fold(self.zero_like(), |high, &low| high * image + self.field.embed(low))
    }

    /// 1/x; none for zero.
    pub fn invert(&self) -> CtOption<Self> {
        CtOption::new(self.inverse_root(1), !self.vanishes())
    }

    fn base(&self) -> &F {
        &self.field.modulus[0]
    }

    fn with_each(mut self, mut coefficient: impl FnMut(usize) -> F) -> Self {
        for i in 0..self.field.degree {
            self.coefficients[i] = coefficient(i);
        }
        self
    }

    fn require_same_field(&self, other: &Self) {
        assert!(self.same_field(other), "elements of different extensions were combined");
    }
}

impl<F: FiniteField> Add for ExtensionElement<'_, F> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self.require_same_field(&other);
        self.with_each(|i| self.coefficients[i] + other.coefficients[i])
    }
}

impl<F: FiniteField> Sub for ExtensionElement<'_, F> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.require_same_field(&other);
        self.with_each(|i| self.coefficients[i] - other.coefficients[i])
    }
}

impl<F: FiniteField> Mul for ExtensionElement<'_, F> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.require_same_field(&other);
        let degree = self.field.degree;
        let mut wide = [self.base().zero_like(); 2 * MAX_DEGREE];
        for i in 0..degree {
            for j in 0..degree {
                wide[i + j] = wide[i + j] + self.coefficients[i] * other.coefficients[j];
            }
        }
        for i in (0..degree - 1).rev() {
            for j in 0..degree {
                wide[i + j] = wide[i + j] - wide[i + degree] * self.field.modulus[j];
            }
        }
        self.with_each(|i| wide[i])
    }
}

derive_field_operators!(['a, F: FiniteField] ExtensionElement<'a, F>);

impl<F: FiniteField> ConstantTimeEq for ExtensionElement<'_, F> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.coefficients().ct_eq(other.coefficients()) & u8::from(self.same_field(other)).into()
    }
}

impl<F: FiniteField> ConditionallySelectable for ExtensionElement<'_, F> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        clear.require_same_field(set);
        clear.with_each(|i| {
            F::conditional_select(&clear.coefficients[i], &set.coefficients[i], choice)
        })
    }
}

impl<F: FiniteField> fmt::Debug for ExtensionElement<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.coefficients().fmt(f)
    }
}

impl<F: FiniteField> FiniteField for ExtensionElement<'_, F> {
    fn integer_like(&self, n: u64) -> Self {
        self.field.embed(self.base().integer_like(n))
    }
    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R {
        const LENGTH: usize = (MAX_DEGREE + 1) * (MAX_LIMBS + 2);
        let mut order: [u64; LENGTH] = limbs::small(1);
        let used = |limbs: &[u64]| integer::bit_length(limbs).div_ceil(64);
        self.base().with_order(|base| {
            for _ in 0..self.field.degree {
                let previous = core::mem::replace(&mut order, [0; LENGTH]);
                limbs::multiply(&mut order, &previous[..used(&previous)], base);
            }
        });
        let length = used(&order);
        borrower(&mut order[..=length])
    }
    fn is_binary(&self) -> bool {
        self.base().is_binary()
    }
    fn same_field(&self, other: &Self) -> bool {
        core::ptr::eq(self.field, other.field) || self.field == other.field
    }
    fn byte_len(&self) -> usize {
        self.field.degree * self.base().byte_len()
    }
    /// The highest coefficient comes first.
    fn write_bytes(&self, bytes: &mut [u8]) {
        for (chunk, coefficient) in
            bytes.rchunks_mut(self.base().byte_len()).zip(self.coefficients())
        {
            coefficient.write_bytes(chunk);
        }
    }
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self> {
        let (base, mut valid) = (self.base(), Choice::from(1));
        let element = self.with_each(|i| {
            let end = bytes.len() - i * base.byte_len();
            let coefficient = base.read_bytes(&bytes[end - base.byte_len()..end]);
            valid &= coefficient.is_some();
            coefficient.unwrap_or(base.zero_like())
        });
        CtOption::new(element, valid)
    }
    fn uniform_len(&self, margin: usize) -> usize {
        self.field.degree * self.base().uniform_len(margin)
    }
    /// The constant comes first, as in RFC 9380.
    fn reduce_bytes(&self, bytes: &[u8]) -> Self {
        let length = bytes.len() / self.field.degree;
        self.with_each(|i| self.base().reduce_bytes(&bytes[i * length..][..length]))
    }
    fn sample<R: TryRng + ?Sized>(&self, rng: &mut R) -> Result<Self, R::Error> {
        let mut element = *self;
        for coefficient in &mut element.coefficients[..self.field.degree] {
            *coefficient = self.base().sample(rng)?;
        }
        Ok(element)
    }
    fn raise_all<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        match power {
            Power::InverseRoot(degree) => values.map(|value| value.inverse_root(degree)),
            Power::SquareRootSeed => power::exponentiate(Interleaved(values), power).0,
        }
    }
    /// The sign of the lowest coefficient that is not zero.
    fn sign(&self) -> Choice {
        let terms = self.coefficients().iter().rev();
        terms.fold(Choice::from(0), |higher, term| term.sign() | term.vanishes() & higher)
    }
}
