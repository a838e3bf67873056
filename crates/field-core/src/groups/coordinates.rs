//! The coordinates of a point, as an array that generic code can walk.

pub use crate::arithmetic::capacity::MAX_WIDTH;
use crate::arithmetic::lanes::Lanes;
use crate::fields::quadratic::Fp2;

/// A fixed number of coordinates.
///
#[doc = unstable_note!()]
pub trait CoordinateArray<T>: Copy + Send + Sync {
    /// Their number.
    const LEN: usize;

    /// Fills the coordinates by index.
    fn from_fn(item: impl FnMut(usize) -> T) -> Self;

    /// One coordinate.
    fn at(&self, index: usize) -> &T;

    /// The same, to write to.
    fn at_mut(&mut self, index: usize) -> &mut T;
}

impl<T: Copy + Send + Sync, const N: usize> CoordinateArray<T> for [T; N] {
    const LEN: usize = N;

    #[inline]
    fn from_fn(item: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(item)
    }

    #[inline]
    fn at(&self, index: usize) -> &T {
        &self[index]
    }

    #[inline]
    fn at_mut(&mut self, index: usize) -> &mut T {
        &mut self[index]
    }
}

/// Coordinates in F_p², counted by their parts.
impl<T: Copy + Send + Sync, const N: usize> CoordinateArray<T> for [Fp2<T>; N] {
    const LEN: usize = 2 * N;

    #[inline]
    fn from_fn(mut item: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(|i| Fp2 { c0: item(2 * i), c1: item(2 * i + 1) })
    }

    #[inline]
    fn at(&self, index: usize) -> &T {
        let Fp2 { c0, c1 } = &self[index / 2];
        if index.is_multiple_of(2) { c0 } else { c1 }
    }

    #[inline]
    fn at_mut(&mut self, index: usize) -> &mut T {
        let Fp2 { c0, c1 } = &mut self[index / 2];
        if index.is_multiple_of(2) { c0 } else { c1 }
    }
}

/// `set` where the mask is set, `clear` elsewhere.
#[inline]
pub fn select<L: Lanes, A: CoordinateArray<L>>(mask: L::Mask, set: &A, clear: &A) -> A {
    A::from_fn(|i| L::select(mask, *set.at(i), *clear.at(i)))
}

/// Sets `target` to `source` where the mask is set.
#[inline]
pub fn assign_where<L: Lanes, A: CoordinateArray<L>>(target: &mut A, mask: L::Mask, source: &A) {
    for i in 0..A::LEN {
        target.at_mut(i).assign_where(mask, source.at(i));
    }
}

/// [`Packed::lookup_lanes`](crate::internal::Packed::lookup_lanes) on every coordinate.
#[inline]
pub fn lookup_lanes<'a, L: Lanes + 'a, A: CoordinateArray<L> + 'a>(
    target: &mut A,
    indices: u64,
    count: usize,
    candidate: impl Fn(usize) -> &'a A + Copy,
) {
    for i in 0..A::LEN {
        target.at_mut(i).lookup_lanes(indices, count, move |j| candidate(j).at(i));
    }
}

/// Sets lane i of `target` to lane i XOR `distance` of `points`.
#[inline(never)]
pub fn exchange_lanes<L: Lanes, A: CoordinateArray<L>>(
    target: &mut A,
    distance: usize,
    points: &A,
) {
    let indices = 0xfedc_ba98_7654_3210 ^ (0x1111_1111_1111_1111 * distance as u64);
    lookup_lanes::<L, A>(target, indices, 1, |_| points);
}

/// Exchanges lane i of row j with lane j of row i, given as many rows as lanes. Each round does so
/// for one bit of i and j (Eklundh, <https://doi.org/10.1109/T-C.1972.223584>).
#[inline(never)]
pub fn transpose<L: Lanes, A: CoordinateArray<L>>(rows: &mut [A]) {
    let [from_upper, from_lower] = &mut [rows[0]; 2];
    for distance in (0..L::WIDTH.ilog2()).map(|bit| 1 << bit) {
        let has_bit = L::gather_mask(|lane| u8::from(lane & distance != 0).into());
        for upper in (0..L::WIDTH).filter(|row| row & distance == 0) {
            let lower = upper + distance;
            exchange_lanes::<L, A>(from_upper, distance, &rows[upper]);
            exchange_lanes::<L, A>(from_lower, distance, &rows[lower]);
            assign_where::<L, A>(&mut rows[upper], has_bit, from_lower);
            assign_where::<L, A>(&mut rows[lower], !has_bit, from_upper);
        }
    }
}

/// One point in each lane. The last one fills the lanes that are left.
pub fn gather<L: Lanes, A: CoordinateArray<L>, B: CoordinateArray<L::Scalar>>(
    count: usize,
    point: impl Fn(usize) -> B,
) -> A {
    A::from_fn(|i| L::gather(|lane| *point(lane.min(count - 1)).at(i)))
}

/// Writes the first lanes to `points`.
pub fn scatter<L: Lanes, A: CoordinateArray<L>, B: CoordinateArray<L::Scalar>>(
    lanes: &A,
    points: &mut [B],
) {
    for i in 0..A::LEN {
        lanes.at(i).scatter(|lane, value| {
            if let Some(point) = points.get_mut(lane) {
                *point.at_mut(i) = value;
            }
        });
    }
}
