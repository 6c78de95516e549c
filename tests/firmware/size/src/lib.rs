//! What the measured programs share: an entry point, stand-ins for a HAL, and the jobs.
#![no_std]

pub mod jobs;
pub mod stubs;

use core::hint::black_box;
use core::task::{Context, Poll, Waker};

/// Makes a program of an expression. A panic halts, and `$report` says what it does before that.
#[macro_export]
macro_rules! program {
    ($body:expr) => {
        $crate::program!($body, |_| ());
    };
    ($body:expr, $report:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            $crate::stubs::keep();
            core::hint::black_box($body);
            loop {}
        }

        #[panic_handler]
        #[inline(never)]
        fn panic(info: &core::panic::PanicInfo) -> ! {
            $report(info);
            loop {}
        }
    };
}

/// Records for ./measure how many bytes `$whole` takes beyond the pins in `$bus`.
#[macro_export]
macro_rules! record_state {
    ($whole:ty, $bus:ty) => {
        const STATE_SIZE: usize = size_of::<$whole>() - size_of::<$bus>();
        #[used]
        #[unsafe(link_section = ".state")]
        static STATE: [u8; STATE_SIZE] = [0; STATE_SIZE];
    };
}

/// The least of executors. The future lives in its caller's stack frame.
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut future = core::pin::pin!(future);
    loop {
        // A real executor keeps the future where the optimiser cannot take it apart.
        let future = black_box(future.as_mut());
        if let Poll::Ready(output) = future.poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}
