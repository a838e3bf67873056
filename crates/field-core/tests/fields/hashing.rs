use crate::common::integer;
use field_core::fields::{B127, P255};
use field_core::{Dst, HashError, Sha256, Sha384, Sha512, expand_message_xmd, hash_to_field};
use hash2curve::{ExpandMsg, ExpandMsgXmd, Expander};
use num_bigint::BigUint;
use sha2::digest::consts::U16;

macro_rules! compare {
    ($hash:ty, $message:expr, $tag:expr, $length:expr) => {{
        let (mut ours, mut theirs, tags) = (vec![0; $length], vec![0; $length], [$tag]);
        expand_message_xmd::<$hash>($message, &Dst::new($tag).unwrap(), &mut ours).unwrap();
        let length = ($length as u16).try_into().unwrap();
        let expander =
            <ExpandMsgXmd<$hash> as ExpandMsg<U16>>::expand_message(&[$message], &tags, length);
        expander.unwrap().fill_bytes(&mut theirs).unwrap();
        assert_eq!(ours, theirs);
    }};
}

#[test]
fn the_expander_agrees_with_rustcrypto_across_block_boundaries() {
    let bytes: Vec<u8> = (0..1000).map(|i| (i * 7) as u8).collect();
    for (message, tag) in (0..300).flat_map(|n| [(n, 14), (n, 255), (5, n + 1)]).chain([(0, 1000)])
    {
        let (message, tag, length) = (&bytes[..message], &bytes[..tag], 1 + message % 200);
        compare!(Sha256, message, tag, length);
        compare!(Sha384, message, tag, length);
        compare!(Sha512, message, tag, length);
    }
    compare!(Sha256, &bytes[..], &bytes[..3], 255 * 32);
}

#[test]
fn the_limits_of_the_rfc_are_errors() {
    assert_eq!(Dst::new(b""), Err(HashError::EmptyTag));
    let dst = Dst::new(b"tag").unwrap();
    assert_eq!(
        expand_message_xmd::<Sha256>(b"", &dst, &mut [0; 255 * 32 + 1]),
        Err(HashError::OutputTooLong)
    );
    assert_eq!(hash_to_field::<Sha256, _>(b"", &dst, &mut [P255::from(0); 170]), Ok(()));
    assert_eq!(
        hash_to_field::<Sha256, _>(b"", &dst, &mut [P255::from(0); 171]),
        Err(HashError::OutputTooLong)
    );
}

#[test]
fn a_binary_element_is_the_low_bits_of_its_bytes() {
    let (dst, mut bytes, mut elements) = (Dst::new(b"tag").unwrap(), [0; 128], [B127::from(0); 8]);
    expand_message_xmd::<Sha256>(b"abc", &dst, &mut bytes).unwrap();
    hash_to_field::<Sha256, _>(b"abc", &dst, &mut elements).unwrap();
    for (chunk, element) in bytes.chunks(16).zip(elements) {
        assert_eq!(integer(element), BigUint::from_bytes_be(chunk) % crate::common::two(127));
    }
}

#[test]
fn any_digest_expands_as_in_rustcrypto() {
    use sha2::{Sha224, Sha512_256};
    let bytes: Vec<u8> = (0..=255).collect();
    for length in [1, 31, 32, 33, 255] {
        compare!(Sha512_256, &bytes[..length], &bytes[..length], 3 * length);
        #[cfg(feature = "sha3")]
        compare!(field_core::Keccak256, &bytes[..length], &[7; 300][..length + 9], 3 * length);
        #[cfg(feature = "blake2")]
        compare!(field_core::Blake2b512, &bytes[..length], &[7; 300][..length + 9], 3 * length);
    }
    let [listed, own] = [Dst::new, Dst::for_hash::<Sha224>].map(|new| new(&[7; 300]).unwrap());
    let expand = |dst| {
        let mut bytes = [0; 8];
        expand_message_xmd::<Sha224>(b"", &dst, &mut bytes).map(|()| bytes).unwrap()
    };
    assert_eq!(expand(listed), expand(own));
    compare!(Sha512_256, &bytes[..], &[7; 300][..], 40);
}

/// SHA-512 on a prime of 255 bits takes 64 bytes at its own level, and the RFC's 48 at k = 128.
#[test]
fn the_security_level_fixes_the_bytes_of_an_element() {
    let (dst, mut elements) = (Dst::new(b"tag").unwrap(), [[P255::from(0)]; 2]);
    hash_to_field::<Sha512, _>(b"abc", &dst, &mut elements[0]).unwrap();
    field_core::hash_to_field_at::<Sha512, _>(b"abc", &dst, 128, &mut elements[1]).unwrap();
    for (length, [element]) in [64, 48].into_iter().zip(elements) {
        let mut bytes = vec![0; length];
        expand_message_xmd::<Sha512>(b"abc", &dst, &mut bytes).unwrap();
        assert_eq!(element, P255::from_be_bytes_reduced(&bytes));
    }
    let new = |security| field_core::Expander::new::<Sha256>(security).err();
    assert_eq!(
        [0, 128, 129].map(new),
        [Some(HashError::ZeroSecurity), None, Some(HashError::DigestTooShort { most: 128 })]
    );
}

#[test]
fn uniform_bytes_are_little_endian() {
    use field_core::ff::FromUniformBytes;
    let bytes: [u8; 64] = std::array::from_fn(|i| 255 - i as u8);
    let p = crate::common::order(P255::from(0));
    assert_eq!(integer(P255::from_uniform_bytes(&bytes)), BigUint::from_bytes_le(&bytes) % p);
}
