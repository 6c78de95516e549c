//! A 20x2 module on SPI with DMA, owned by a task of its own. Other tasks send it news.
#![no_std]
#![no_main]

use defmt::{info, unwrap, warn};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, SPI0};
use embassy_rp::{bind_interrupts, clocks, dma, spi};
use embassy_sync::blocking_mutex::raw::CriticalSectionRawMutex;
use embassy_sync::signal::Signal;
use embassy_time::{Duration, Ticker};
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16528::asynch::Ht16528;
use ht16528::asynch::prelude::*;
use ht16528::{Align, Charset, Config, Field, Screen, Size, Spi, SpinDelay};
use {defmt_rtt as _, panic_probe as _};

type Delay = SpinDelay<embassy_time::Delay>;
type Device = ExclusiveDevice<spi::Spi<'static, SPI0, spi::Async>, Output<'static>, Delay>;
type Display = Ht16528<Spi<Device>, Delay>;

const TITLE: Field = Field::new(0, 0, 20).align(Align::Centre);
const LEVEL: Field = Field::new(0, 1, 4).align(Align::Right);
const BAR: Field = Field::new(5, 1, 15);

/// The latest level in per cent. The display skips any that it is too busy for.
static PERCENT: Signal<CriticalSectionRawMutex, u32> = Signal::new();

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    // This suits any 20x2 VFD module. Naming yours instead, as in `modules::FUTABA_M202MD15AJ`,
    // starts it sooner and uses all of its built-in characters.
    let config = Config::new(Size::Chars20x2).charset(&Charset::ASCII_WITH_FALLBACKS);
    let mut mode_3 = spi::Config::default();
    mode_3.frequency = config.max_clock_hz();
    mode_3.polarity = spi::Polarity::IdleHigh;
    mode_3.phase = spi::Phase::CaptureOnSecondTransition;
    let bus = spi::Spi::new_txonly(
        chip.SPI0,
        chip.PIN_18,
        chip.PIN_19,
        chip.DMA_CH0,
        Interrupts,
        mode_3,
    );
    let delay = SpinDelay::new(embassy_time::Delay, clocks::clk_sys_freq());
    let Ok(device) =
        ExclusiveDevice::new(bus, Output::new(chip.PIN_20, Level::High), delay.clone());

    spawner.spawn(unwrap!(display(Ht16528::new(
        Spi::new(device),
        delay,
        config
    ))));

    let mut ticker = Ticker::every(Duration::from_millis(100));
    for percent in (0..=100).cycle() {
        PERCENT.signal(percent);
        ticker.next().await;
    }
}

#[embassy_executor::task]
async fn display(mut vfd: Display) {
    unwrap!(vfd.init().await);
    let mut screen = unwrap!(Screen::<40>::new(vfd.layout()));
    unwrap!(screen.write_field(TITLE, "Embassy"));
    loop {
        let percent = PERCENT.wait().await;
        info!("{}%", percent);
        unwrap!(screen.write_field(LEVEL, format_args!("{percent}%")));
        unwrap!(screen.write_bar(BAR, percent, 100));
        // Once a second everything is sent again, which mends a display that a surge has upset.
        let sent = if percent % 10 == 0 {
            screen.restore_async(&mut vfd).await
        } else {
            screen.flush_async(&mut vfd).await
        };
        if sent.is_err() {
            warn!("the bus failed; the next flush will catch up");
        }
    }
}
