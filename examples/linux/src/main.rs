//! A clock on the 8-character Futaba 8-MD-06INKM module, from a Raspberry Pi's own time.

mod devices;

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use chrono::Local;
use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::prelude::*;
use ht16523::{FutabaCig, Spi, WithEnable, WithReset};
use linux_embedded_hal::Delay;
use signal_hook::consts::TERM_SIGNALS;
use vfd_clock::Clock;

const RST_LINE: u32 = 25;
const EN_LINE: u32 = 24;
const FRAME: Duration = Duration::from_millis(10);
const USAGE: &str = "Usage: vfd-linux [--spi /dev/spidev0.0] [--gpio /dev/gpiochip0]";

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments = pico_args::Arguments::from_env();
    if arguments.contains(["-h", "--help"]) {
        println!("{USAGE}");
        return Ok(());
    }
    let mut path = |option, default: &str| {
        let given = arguments.opt_value_from_str(option);
        given.map(|path| path.unwrap_or(PathBuf::from(default)))
    };
    let spi_path = path("--spi", "/dev/spidev0.0")?;
    let gpio_path = path("--gpio", "/dev/gpiochip0")?;
    if let [unknown, ..] = &arguments.finish()[..] {
        return Err(format!("unknown argument {unknown:?}\n{USAGE}").into());
    }

    let spi = devices::open_spi(&spi_path)?;
    let mut gpio = devices::open_gpio(&gpio_path)?;
    let spi = devices::start_spi(spi, FUTABA_8MD06INKM.max_clock_hz())
        .map_err(|error| format!("cannot set {} up as SPI: {error}", spi_path.display()))?;
    let rst = devices::output(&mut gpio, RST_LINE, true)?;
    // Some boards tie EN to 5 V, and it must then stay off the Pi: see the README.
    let en = devices::output(&mut gpio, EN_LINE, false)?;
    let link = WithEnable::new(WithReset::new(Spi::new(spi), rst), en);
    let mut vfd = FutabaCig::new(link, Delay, FUTABA_8MD06INKM);

    let must_stop = Arc::new(AtomicBool::new(false));
    for &signal in TERM_SIGNALS {
        signal_hook::flag::register(signal, Arc::clone(&must_stop))?;
    }
    vfd.init()?;
    let mut clock = Clock::new(vfd.layout())?;
    while !must_stop.load(Ordering::Relaxed) {
        clock.show(&mut vfd, Local::now().naive_local())?;
        thread::sleep(FRAME);
    }
    // A clock that has stopped must not go on showing a time.
    Ok(vfd.standby()?)
}
