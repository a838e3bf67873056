//! Four elements in one vector, for a formula that has four independent products at each step.
//!
//! Unlike those of `Lanes`, these lanes exchange their values, so they speed up a single point.

/// A term of a linear combination of lanes: lane i takes lane `.0[i]` times `.1[i]`, which is −1, 0,
/// 1 or 2.
pub type Term = ([usize; 4], [i8; 4]);

/// Four field elements that are multiplied in step, in constant time.
///
/// The arithmetic is quick only inside [`fuse`](Self::fuse).
///
#[doc = unstable_note!()]
pub trait FourLanes: Copy {
    /// One lane.
    type Scalar;
    /// Four products, perhaps without the end of their reduction.
    type Products: Copy;
    /// Whether these are all the lanes of the CPU's vector.
    const FILLS_VECTOR: bool = false;

    /// One element in each lane.
    fn from_elements(elements: [Self::Scalar; 4]) -> Self;
    /// The element of each lane.
    fn to_elements(&self) -> [Self::Scalar; 4];
    /// Runs a formula on two arguments as one function.
    fn fuse<A: Copy, B: Copy, R>(a: A, b: B, formula: impl FnOnce(&A, &B) -> R) -> R;

    /// Lane i takes the value of lane `order[i]`.
    fn permute(&self, order: [usize; 4]) -> Self;
    /// The negative in the lanes that are set.
    fn negate(&self, lanes: [bool; 4]) -> Self;
    /// Hadamard's transform: (x + y + z + t, x − y + z − t, x + y − z − t, x − y − z + t).
    fn hadamard(&self) -> Self;
    /// The product of each pair of lanes.
    fn multiply(&self, other: &Self) -> Self;
    /// The product with four public integers, if that is quicker than `multiply`.
    fn multiply_short(&self, factors: [i16; 4]) -> Option<Self>;
    /// The square of each lane.
    fn square(&self) -> Self;
    /// [`multiply`](Self::multiply), for [`combine`](Self::combine) to finish.
    fn products(&self, other: &Self) -> Self::Products;
    /// The same for [`square`](Self::square).
    fn squares(&self) -> Self::Products;
    /// The lanes themselves, as products with 1.
    fn to_products(&self) -> Self::Products;
    /// The sum of the terms. In each lane the magnitudes of their factors add up to at most 4.
    fn combine<const TERMS: usize>(products: &Self::Products, terms: [Term; TERMS]) -> Self;
    /// The candidate whose word in `masks` is all ones. Exactly one is, and the others are zero.
    fn lookup<'a>(masks: &[u64], candidate: impl Fn(usize) -> &'a Self) -> Self
    where
        Self: 'a;
}

/// Work that is generic over [`FourLanes`], which a closure cannot be.
///
#[doc = unstable_note!()]
pub trait WithFourLanes<F> {
    /// The limbs of the fields on which the work gains, 2 or 4. Vectors serve no other field.
    const LIMBS: usize;

    /// Does the work on vectors of type `V`.
    fn run<V: FourLanes<Scalar = F>>(self);
}
