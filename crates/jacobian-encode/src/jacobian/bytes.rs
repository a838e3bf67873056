//! The canonical bytes of a divisor. The format is our own.

use super::{Divisor, Jacobian};
use crate::curve::Infinity;
use crate::error::{JacobianError, require};
use alloc::{vec, vec::Vec};
use field_core::FiniteField;

const HEADER_LEN: usize = 4;

impl<F: FiniteField> Jacobian<F> {
    fn byte_len(&self) -> usize {
        HEADER_LEN + 2 * self.curve.genus * self.curve.one.byte_len()
    }

    /// deg u and n (0 if there is none) in two bytes each, then g coefficients of u without its
    /// leading 1 and g of v, from the constant up and filled with zeros. All are big-endian.
    ///
    /// # Errors
    /// As [`validate`](Self::validate).
    pub fn to_bytes(&self, divisor: &Divisor<F>) -> Result<Vec<u8>, JacobianError> {
        self.validate(divisor)?;
        let (degree, size) = (divisor.u().len() - 1, self.curve.one.byte_len());
        let mut bytes = vec![0; self.byte_len()];
        bytes[..2].copy_from_slice(&(degree as u16).to_be_bytes());
        bytes[2..4].copy_from_slice(&(divisor.n.unwrap_or(0) as u16).to_be_bytes());
        let halves = bytes[HEADER_LEN..].chunks_mut(self.curve.genus * size);
        for (half, coefficients) in halves.zip([&divisor.u()[..degree], divisor.v()]) {
            half.chunks_mut(size).zip(coefficients).for_each(|(chunk, c)| c.write_bytes(chunk));
        }
        Ok(bytes)
    }

    /// The inverse of [`to_bytes`](Self::to_bytes), which accepts nothing else.
    ///
    /// # Errors
    /// [`JacobianError::InvalidBytes`], or as [`validate`](Self::validate).
    pub fn from_bytes(&self, bytes: &[u8]) -> Result<Divisor<F>, JacobianError> {
        let invalid = JacobianError::InvalidBytes;
        require(bytes.len() == self.byte_len(), invalid("the length is wrong"))?;
        let [degree, n] = [0, 2].map(|i| usize::from(u16::from_be_bytes([bytes[i], bytes[i + 1]])));
        require(degree <= self.curve.genus, JacobianError::NotReduced)?;
        let chunks = bytes[HEADER_LEN..].chunks(self.curve.one.byte_len());
        let coefficients: Option<Vec<F>> =
            chunks.map(|chunk| self.curve.one.read_bytes(chunk).into()).collect();
        let mut u = coefficients.ok_or(invalid("a coefficient is not in the field"))?;
        let v = u.split_off(self.curve.genus);
        require(
            u.drain(degree..).all(|c| c.zero_mask().into()),
            invalid("the filling is not zero"),
        )?;
        u.push(self.curve.one);
        self.divisor(&u, &v, (self.curve.infinity != Infinity::Ramified || n != 0).then_some(n))
    }
}
