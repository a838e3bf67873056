//! Would not link if anything that it uses needed `std` or an allocator.

#![no_std]

use jacobian_encode::suites::*;
use jacobian_encode::{DeMoivre, Dst, Genus2Group, Suite, fields::P127, group::GroupEncoding};

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[unsafe(no_mangle)]
pub extern "C" fn hash_alice(bytes: &mut [u8; 32]) {
    let (message, dst) = (b"alice@example.com", &Dst::new(b"MYAPP-V01-CS01-USERS").unwrap());
    let group = Genus2Group::new(DeMoivre::new(5, P127::from(2), P127::from(3)).unwrap()).unwrap();
    core::hint::black_box((group.hash(message, dst), Hessian255::hash(message, dst)));
    core::hint::black_box((P384Icart::hash(message, dst), P384Sswu::hash(message, dst)));
    core::hint::black_box((Bls12381G2::hash(message, dst), Edwards448::hash(message, dst)));
    *bytes = Quasi127::hash(message, dst).to_bytes();
}
