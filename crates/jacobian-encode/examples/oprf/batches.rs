//! The same three steps for many inputs at once. They give the same bytes, and on a CPU with vectors
//! they are several times as fast.

use super::protocol::{Ciphersuite, Failure, NonZero, output, refuse_identity, tag};
use jacobian_encode::ff::{BatchInverter, Field};

/// The blinds as plain scalars, if there is one for each of `count` items.
fn scalars<F: Field>(blinds: &[NonZero<F>], count: usize) -> Result<Vec<F>, Failure> {
    if blinds.len() != count {
        return Err(format!("there are {} blinds for {count} items", blinds.len()).into());
    }
    Ok(blinds.iter().map(|blind| *blind.get()).collect())
}

fn refuse_identities<S: Ciphersuite>(elements: Vec<S::Output>) -> Result<Vec<S::Output>, Failure> {
    elements.into_iter().map(refuse_identity).collect()
}

fn deserialize_elements<S: Ciphersuite>(bytes: &[S::Repr]) -> Result<Vec<S::Output>, Failure> {
    let mut elements = vec![Default::default(); bytes.len()];
    S::from_bytes_batch(bytes, &mut elements)?;
    refuse_identities::<S>(elements)
}

fn serialize_elements<S: Ciphersuite>(elements: &[S::Output]) -> Vec<S::Repr> {
    let mut bytes = vec![Default::default(); elements.len()];
    S::to_bytes_batch(elements, &mut bytes);
    bytes
}

/// The client's requests. Each input has a random blind of its own.
pub fn blind<S: Ciphersuite>(
    inputs: &[impl AsRef<[u8]>],
    blinds: &[NonZero<S::Scalar>],
) -> Result<Vec<S::Repr>, Failure> {
    let mut hashes = vec![Default::default(); inputs.len()];
    S::hash_batch(inputs, &tag::<S>("HashToGroup-")?, &mut hashes);
    let mut blinded = hashes.clone();
    S::multiply_each(
        &refuse_identities::<S>(hashes)?,
        &scalars(blinds, inputs.len())?,
        &mut blinded,
    );
    Ok(serialize_elements::<S>(&blinded))
}

/// The server's answers.
pub fn blind_evaluate<S: Ciphersuite>(
    key: &NonZero<S::Scalar>,
    requests: &[S::Repr],
) -> Result<Vec<S::Repr>, Failure> {
    let mut evaluated = vec![Default::default(); requests.len()];
    S::multiply_batch(&deserialize_elements::<S>(requests)?, key.get(), &mut evaluated);
    Ok(serialize_elements::<S>(&evaluated))
}

/// The function's values, which the client takes from the answers.
pub fn finalize<S: Ciphersuite>(
    inputs: &[impl AsRef<[u8]>],
    blinds: &[NonZero<S::Scalar>],
    answers: &[S::Repr],
) -> Result<Vec<Vec<u8>>, Failure> {
    if answers.len() != inputs.len() {
        return Err(
            format!("there are {} answers to {} requests", answers.len(), inputs.len()).into()
        );
    }
    // All the blinds share one inversion.
    let mut inverses = scalars(blinds, inputs.len())?;
    let mut scratch = inverses.clone();
    BatchInverter::invert_with_external_scratch(&mut inverses, &mut scratch);

    let mut unblinded = vec![Default::default(); answers.len()];
    S::multiply_each(&deserialize_elements::<S>(answers)?, &inverses, &mut unblinded);
    let pairs = inputs.iter().zip(serialize_elements::<S>(&unblinded));
    pairs.map(|(input, element)| output::<S>(input.as_ref(), element)).collect()
}
