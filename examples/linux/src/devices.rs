//! Opening the SPI device and the GPIO lines, with advice where that fails.

use std::error::Error;
use std::io::{self, ErrorKind};
use std::path::Path;

use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, Spidev, SpidevOptions};
use linux_embedded_hal::{CdevPin, SpidevDevice};

pub fn open_spi(path: &Path) -> Result<Spidev, String> {
    Spidev::open(path).map_err(|error| {
        let if_missing = "Turn SPI on with `sudo raspi-config nonint do_spi 0` and reboot";
        explain(path, &error, "spi", if_missing)
    })
}

pub fn open_gpio(path: &Path) -> Result<Chip, String> {
    Chip::new(path).map_err(
        |error| match error.source().and_then(|cause| cause.downcast_ref()) {
            Some(error) => explain(
                path,
                error,
                "gpio",
                "Look for your GPIO chip with `gpiodetect`",
            ),
            None => format!(
                "{} is not a GPIO chip: {error}\nName another device with --gpio.",
                path.display()
            ),
        },
    )
}

/// `name` is both the option that picks the device and the group that may use it.
fn explain(path: &Path, error: &io::Error, name: &str, if_missing: &str) -> String {
    let advice = match error.kind() {
        ErrorKind::NotFound => format!("{if_missing}, or name another device with --{name}."),
        ErrorKind::PermissionDenied => {
            format!("Run `sudo usermod -aG {name} $USER`, and log in again.")
        }
        _ => format!("Name another device with --{name}."),
    };
    format!("cannot open {}: {error}\n{advice}", path.display())
}

pub fn start_spi(mut spi: Spidev, hz: u32) -> io::Result<SpidevDevice> {
    let mut options = SpidevOptions::new();
    spi.configure(
        options
            .mode(SpiModeFlags::SPI_MODE_3)
            .bits_per_word(8)
            .max_speed_hz(hz),
    )?;
    Ok(SpidevDevice(spi))
}

pub fn output(chip: &mut Chip, line: u32, is_high: bool) -> Result<CdevPin, String> {
    chip.get_line(line)
        .and_then(|line| line.request(LineRequestFlags::OUTPUT, is_high.into(), "vfd-linux"))
        .and_then(CdevPin::new)
        .map_err(|error| {
            format!(
                "cannot use GPIO{line}: {error}\n`gpioinfo` shows whether another program has it."
            )
        })
}
