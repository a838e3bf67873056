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
