//! embassy-rp 0.10's SPI: dropping a write stops the DMA, but what is in the FIFO is still sent.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::convert::Infallible;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal::digital::OutputPin;
use embedded_hal_async::{delay::DelayNs, spi};
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16511::panels::KENWOOD_DVF3070;
use vfd_common::asynch::CharacterDisplay;
use vfd_common::{Screen, Spi};
use vfd_sim::{Chip, Delay, Gpio, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Pin, Sim};

/// The FIFO and the shift register.
const DEPTH: usize = 9;

/// A peripheral that goes on sending, half a bit at a time, whenever time passes.
struct Peripheral {
    /// The levels of the clock and the data that are still to come.
    queue: VecDeque<(bool, bool)>,
    clock: Gpio,
    data: Gpio,
    time: Delay,
    half_period_ns: u32,
    /// Until the next change of level.
    next_ns: u32,
}

impl Peripheral {
    fn pass(&mut self, mut ns: u32) {
        while ns >= self.next_ns {
            let Some((clock, data)) = self.queue.pop_front() else {
                break;
            };
            BlockingDelay::delay_ns(&mut self.time, self.next_ns);
            self.clock.set_state(clock.into()).unwrap();
            self.data.set_state(data.into()).unwrap();
            (ns, self.next_ns) = (ns - self.next_ns, self.half_period_ns);
        }
        BlockingDelay::delay_ns(&mut self.time, ns);
        self.next_ns = self.next_ns.saturating_sub(ns);
    }

    fn send_until(&mut self, bytes_left: usize) {
        while self.queue.len() > 16 * bytes_left {
            self.pass(self.half_period_ns);
        }
    }
}

/// The HAL's bus and its delay.
#[derive(Clone)]
struct Hal(Rc<RefCell<Peripheral>>);

async fn yield_once() {
    let mut has_yielded = false;
    std::future::poll_fn(|context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut has_yielded, true) {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    })
    .await
}

impl DelayNs for Hal {
    async fn delay_ns(&mut self, ns: u32) {
        yield_once().await;
        self.0.borrow_mut().pass(ns);
    }
}

impl spi::ErrorType for Hal {
    type Error = Infallible;
}

impl spi::SpiBus for Hal {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for byte in bytes {
            let bits = (0..8).rev().map(|bit| byte >> bit & 1 == 1);
            let levels = bits.flat_map(|bit| [(false, bit), (true, bit)]);
            self.0.borrow_mut().send_until(DEPTH - 1);
            self.0.borrow_mut().queue.extend(levels);
            yield_once().await;
        }
        self.0.borrow_mut().send_until(0);
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    async fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!("the link only writes")
    }

    async fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), Infallible> {
        unreachable!("the link only writes")
    }

    async fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!("the link only writes")
    }
}

type Link = Spi<ExclusiveDevice<Hal, Gpio, Hal>>;

/// Drops a flush at each of its awaits in turn, and checks the flush that follows at once.
fn survives_a_drop<C: Chip, V: CharacterDisplay>(
    chip: C,
    [select, clock, data]: [Pin; 3],
    driver: impl Fn(Link, Hal) -> V,
) {
    for hz in [25_000, 100_000, 500_000] {
        for awaits in 0.. {
            let sim = Sim::new(chip.clone());
            let hal = Hal(Rc::new(RefCell::new(Peripheral {
                queue: VecDeque::new(),
                clock: sim.output(clock),
                data: sim.output(data),
                time: sim.delay(),
                half_period_ns: 500_000_000 / hz,
                next_ns: 0,
            })));
            let device = ExclusiveDevice::new(hal.clone(), sim.output(select), hal.clone());
            let mut vfd = driver(Spi::new(device.unwrap()), hal);
            let mut screen = Screen::<40>::new(vfd.layout()).unwrap();
            assert!(pollster::block_on(vfd.init()).is_ok());

            screen.write_text("MWMWMWMWM");
            let has_finished = {
                let mut flush = pin!(screen.flush_async(&mut vfd));
                let mut context = Context::from_waker(Waker::noop());
                (0..=awaits).any(|_| flush.as_mut().poll(&mut context).is_ready())
            };
            screen.clear();
            screen.write_text("HELLO");
            assert!(pollster::block_on(screen.flush_async(&mut vfd)).is_ok());

            let case = format!("{hz} Hz, dropped at await {awaits}");
            assert_eq!(sim.glass().lines()[0].trim_end(), "HELLO", "{case}");
            // The dropped frame itself cannot be mended: on the HT16528 it is half a transfer.
            let mut violations = sim.violations();
            violations.retain(|violation| violation.symbol() != "ST");
            assert_eq!(violations, [], "{case}");
            if has_finished {
                assert!(awaits > DEPTH);
                break;
            }
        }
    }
}

#[test]
fn ht16511() {
    let config = ht16511::Config::new(&KENWOOD_DVF3070);
    let pins = [Pin::Cs, Pin::Clk, Pin::Di];
    survives_a_drop(Ht16511Chip::new(&KENWOOD_DVF3070), pins, |link, delay| {
        ht16511::asynch::Ht16511::new(link, delay, config)
    });
}

#[test]
fn ht16523() {
    let pins = [Pin::Cs, Pin::Sck, Pin::Si];
    survives_a_drop(Ht16523Chip::new(16), pins, |link, delay| {
        ht16523::asynch::Ht16523::new(link, delay, ht16523::Config::new(16))
    });
}

#[test]
fn ht16528() {
    let config = ht16528::Config::new(ht16528::Size::Chars16x1);
    let pins = [Pin::St, Pin::Sck, Pin::Si];
    survives_a_drop(
        Ht16528Chip::new(Interface::Serial, 16, 1),
        pins,
        |link, delay| ht16528::asynch::Ht16528::new(link, delay, config),
    );
}
