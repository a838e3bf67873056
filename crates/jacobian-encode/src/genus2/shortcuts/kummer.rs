//! Multiples on a fast Kummer surface (Gaudry, <https://eprint.iacr.org/2005/314>, in the squared
//! coordinates of Bernstein, Chuengsatiansup, Lange and Schwabe, <https://eprint.iacr.org/2014/134>).
//!
//! The surface holds the pairs ±D. A class is projected to it, Montgomery's ladder gives ±kD and
//! ±(k + 1)D, and those fix kD (Chung, Costello and Smith, <https://eprint.iacr.org/2016/777>).
//! Every step is right for every class: see `docs/derivations/genus-2-shortcuts.md`.

use super::ladder::{Ladder, Point};
use super::shortcut::Shortcut;
use crate::genus2::class::Class;
use crate::genus2::sextic::{Sextic, rest_of_v_squared};
use core::array::from_fn;
use field_core::FiniteField;
use field_core::internal::{Integers, Lanes, Law, square_root};

/// A linear map of points, by rows.
type Matrix<F> = [[F; 4]; 4];

/// The fast Kummer surface of a curve. Its zero is θ, and H is Hadamard's transform.
#[derive(Clone, Copy, Debug)]
pub struct Kummer<F> {
    /// From Flynn's coordinates to the fast ones, and back.
    project: Matrix<F>,
    lift: Matrix<F>,
    /// The translation by a class T of order 2 that takes no point with a zero coordinate to another,
    /// unless its order is 2.
    translate: Matrix<F>,
    /// Multiples of 1/θ and 1/H(θ), coordinate by coordinate.
    inverses: [Point<F>; 2],
    /// Multiples of those in short integers, if there are such.
    short_inverses: Option<[Point<i16>; 2]>,
    /// The roots of f̃.
    roots: [F; 6],
}

#[inline(never)]
fn transform<L: Lanes>(matrix: &Matrix<L::Scalar>, point: &Point<L>) -> Point<L> {
    matrix.map(|row| {
        (1..4).fold(L::splat(row[0]) * point[0], |sum, i| sum + L::splat(row[i]) * point[i])
    })
}

/// Where two points are the same.
fn proportional<L: Lanes>(a: &Point<L>, b: &Point<L>) -> L::Mask {
    let minors = (1..4).flat_map(|i| (0..i).map(move |j| (a[i] * b[j]).equal_mask(a[j] * b[i])));
    minors.fold(L::splat_mask(1.into()), |all, minor| all & minor)
}

fn has_zero<L: Lanes>(&[x, y, z, t]: &Point<L>) -> L::Mask {
    (x * y * z * t).zero_mask()
}

/// What Flynn's last coordinate subtracts from v₁².
fn flynn_offset<L: Lanes>(f: &[L; 7], [u0, u1]: [L; 2]) -> L {
    let w = u1.squared() - u0;
    f[2] - u1 * (f[3] - u1 * f[4]) + w * (w * f[6] - u1 * f[5])
}

/// Flynn's coordinates (1 : u₁ : u₀ : v₁² − …), which are (0 : 0 : 0 : 1) for the identity. See
/// Cassels and Flynn, "Prolegomena to a middlebrow arithmetic of curves of genus 2", chapter 3.
#[inline(never)]
fn flynn<L: Lanes>(sextic: &Sextic<L::Scalar>, class: &Class<L>) -> Point<L> {
    let Class { u: [u0, u1], v: [_, v1], z, d } = *class;
    let last = v1.squared() - flynn_offset(&sextic.scaled(z, d, 2), class.u);
    let scale = (d * z).squared();
    let last = L::select(class.is_identity(), z.constant(1), last);
    [scale * z.squared(), scale * z * u1, scale * u0, last]
}

/// One of the two classes with these coordinates of Flynn's.
#[inline(never)]
fn either_class<L: Lanes>(sextic: &Sextic<L::Scalar>, &[z, u1, u0, last]: &Point<L>) -> Class<L> {
    let one = z.constant(1);
    let (u, f) = ([u0 * z, u1], sextic.scaled(z, one, 0));
    let v1_squared = last * z.cubed() + flynn_offset(&f, u);
    let [v0_squared, cross] = rest_of_v_squared(&f, u, v1_squared);
    // The scale d is 2v₁; or 2v₀ if that is zero; or 1 if both are.
    let [radicand, v0, v1] = L::select_all(
        v1_squared.zero_mask(),
        [v0_squared, v0_squared.doubled(), cross],
        [v1_squared, cross, v1_squared.doubled()],
    );
    let d = L::select(radicand.zero_mask(), one, square_root(radicand).1.doubled());
    Class { u, v: [v0, v1], z, d }
}

impl<F: FiniteField> Kummer<F> {
    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants(
        [project, lift, translate]: [Matrix<F>; 3],
        inverses: [Point<F>; 2],
        short_inverses: Option<[Point<i16>; 2]>,
        roots: [F; 6],
    ) -> Self {
        Self { project, lift, translate, inverses, short_inverses, roots }
    }

    /// ±kD and ±(k + 1)D in Flynn's coordinates. They are wrong where the mask is set, which needs
    /// a D of order 2.
    fn multiples<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &Class<L>,
        k: &Integers<'_, L>,
        bits: usize,
    ) -> ([Point<L>; 2], L::Mask) {
        let translated =
            |mask, p: &Point<L>| L::select_all(mask, transform(&self.translate, p), *p);
        // The ladder divides by the coordinates of D. If one is zero it runs on D + T instead, and
        // the odd multiple then holds T.
        let point = transform(&self.project, &flynn(sextic, class));
        let (moves, is_odd) = (has_zero(&point), k.mask(|k| k[k.len() - 1] & 1));
        let point = translated(moves, &point);
        let (zero, Self { inverses, short_inverses, .. }) = (self.project.map(|row| row[3]), *self);
        let [first, second] = Ladder { zero, inverses, short_inverses, bits }.multiples(&point, k);
        let multiples = [translated(moves & is_odd, &first), translated(moves & !is_odd, &second)];
        (from_fn(|i| transform(&self.lift, &multiples[i])), has_zero(&point))
    }

    /// Where a class with z = d = 1, or the identity, is twice another. By 2-descent (Cassels and
    /// Flynn, chapter 6), the values of u at the roots of f̃ are then all squares or all not.
    fn double_mask<L: Lanes<Scalar = F>>(&self, class: &Class<L>) -> L::Mask {
        let [u0, u1] = class.u;
        let values = self.roots.map(L::splat).map(|root| (root + u1) * root + u0);
        let (yes, squares) = (L::splat_mask(1.into()), L::square_mask_each(values));
        // A zero has the character of the other five, whose product with it is a square.
        let (mut all, mut none) = (yes, yes);
        for (value, is_square) in values.iter().zip(squares) {
            (all, none) = (all & is_square, none & (!is_square | value.zero_mask()));
        }
        let has_order_2 = class.v[0].zero_mask() & class.v[1].zero_mask();
        class.is_identity() | (all | none) & !has_order_2
    }
}

impl<F: FiniteField> Shortcut<F> for Kummer<F> {
    const HAS_LADDER: bool = true;
    type SubgroupLaw = Sextic<F>;

    #[inline]
    fn subgroup_law(&self, sextic: &Sextic<F>) -> Sextic<F> {
        *sextic
    }

    /// It is right outside the subgroup too, but for an odd multiple of a class of order 2.
    #[inline(never)]
    fn multiply_in_subgroup<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        &class: &[L; 6],
        k: &Integers<'_, L>,
        bits: usize,
    ) -> [L; 6] {
        let class = Class::from(class);
        let ([multiple, next], has_order_2) = self.multiples(sextic, &class, k, bits);
        // Of ±kD, only kD gives ±(k + 1)D when D is added, unless the two are equal.
        let guess = either_class(sextic, &multiple);
        let is_right = proportional(&flynn(sextic, &sextic.sum(&guess, &class)), &next);
        let product = Class::select(is_right, &guess, &guess.negate());
        product.unless(has_order_2).to_array()
    }

    /// Two ladders are quicker than the general law's shared doublings.
    fn multiply_two_vartime(
        &self,
        sextic: &Sextic<F>,
        classes: &[[F; 6]; 2],
        k: [&[u8]; 2],
        bits: usize,
    ) -> [F; 6] {
        let product = |i: usize| {
            self.multiply_in_subgroup(sextic, &classes[i], &Integers::shared(k[i]), bits)
        };
        sextic.add(&product(0), &product(1))
    }

    fn clear_cofactor<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        multiplier: &[u8],
    ) -> [L; 6] {
        // The multiplier is even, since it kills the classes of order 2. The ways to the surface
        // and back cost about as much as 16 bits save.
        match multiplier.len() {
            ..=2 => sextic.multiply_public(class, multiplier),
            bytes => {
                self.multiply_in_subgroup(sextic, class, &Integers::shared(multiplier), 8 * bytes)
            }
        }
    }

    fn subgroup_mask<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        &class: &[L; 6],
        cofactor: &[u8],
        last: &[u8],
    ) -> L::Mask {
        // The 16 classes that 2 kills are rational. With this cofactor, the doubles are the subgroup.
        if cofactor == [16] {
            return self.double_mask(&class.into());
        }
        let ([_, [z, ..]], has_order_2) =
            self.multiples(sextic, &class.into(), &Integers::shared(last), 8 * last.len());
        z.zero_mask() & !has_order_2
    }
}
