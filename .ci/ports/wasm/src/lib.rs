//! `--cfg program="…"` chooses `values`, `traces`, `timing`, or one case by the name at the end of this file.
#![no_std]
#![allow(unused, reason = "each program uses a part")]

use cases::steps::*;
use core::hint::black_box;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn output(bytes: *const u8, length: usize);
    safe fn mark();
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}

static mut SECRET: [u8; 32] = [0; 32];

/// Where the host writes the message, which is also the key.
#[unsafe(no_mangle)]
extern "C" fn secret() -> *mut [u8; 32] {
    &raw mut SECRET
}

fn step<C: Case>() {
    let bytes = C::step(&unsafe { secret().read() });
    output(bytes.as_ref().as_ptr(), bytes.as_ref().len());
}

#[cfg(any(program = "values", program = "traces"))]
#[unsafe(no_mangle)]
extern "C" fn report() {
    struct Host;
    impl core::fmt::Write for Host {
        fn write_str(&mut self, text: &str) -> core::fmt::Result {
            Ok(output(text.as_ptr(), text.len()))
        }
    }
    #[cfg(program = "values")]
    cases::values::report(&mut Host);
    #[cfg(program = "traces")]
    cases::traces::run(&mut Host, mark);
}

macro_rules! programs {
    ($($case:ident $name:literal)*) => {$(
        #[cfg(any(program = "timing", program = $name))]
        const _: () = {
            #[unsafe(export_name = concat!("step ", $name))]
            extern "C" fn one_step() {
                step::<$case>()
            }
        };
        #[cfg(program = "timing")]
        const _: () = {
            #[unsafe(export_name = concat!("hash ", $name))]
            extern "C" fn hash(count: u32) {
                for i in 0..count {
                    black_box($case::hash(black_box(&[i as u8; 32])));
                }
            }
            #[unsafe(export_name = concat!("multiply ", $name))]
            extern "C" fn multiply(count: u32) {
                static mut INPUTS: Option<(<$case as Case>::Point, Scalar<$case>)> = None;
                let inputs = unsafe { &mut *(&raw mut INPUTS) };
                let (point, key) = *inputs.get_or_insert_with(|| ($case::hash(b"abc"), $case::scalar(&[0xa7; 32])));
                for _ in 0..count {
                    black_box(black_box(point) * black_box(key));
                }
            }
        };
    )*};
}
programs! {
    Quasi127 "quasi127" Hessian255 "hessian255" Ristretto255 "ristretto255" PeerDalek "peer-dalek"
    P256 "p256" PeerP256 "peer-p256" Secp256k1 "secp256k1" PeerK256 "peer-k256"
    BlsG1 "bls-g1" PeerBlsG1 "peer-bls-g1"
}
