//! The command layer. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use core::marker::PhantomData;

use vfd_common::{Error, Invalid, Timer};

use super::{DelayNs, Link, flavour};
use crate::chip::{self, Chip, CommandSet};
use crate::command::GRIDS;
use crate::{Command, Config, Control, Lights};

/// The chip `C`, one [`Command`] at a time. It keeps the datasheet's timing, and remembers nothing.
///
/// A command that the chip cannot take gives [`Error::Invalid`] and sends nothing. After a bus
/// error or a dropped call, start again with [`init`](Self::init).
///
/// ```
/// use ht16523::{Command, Lights, Raw, Spi};
/// # let sim = vfd_sim::Sim::new(vfd_sim::Ht16523Chip::new(9));
/// # let (spi, delay) = (sim.spi_device(2_000_000), sim.delay());
///
/// let mut chip = Raw::new(Spi::new(spi), delay);
/// chip.init()?;
/// chip.send(Command::SetDigits(9))?;
/// chip.send(Command::SetDuty(7))?;
/// chip.write(Command::WriteAdram(0), &[0; 9])?;
/// chip.write(Command::WriteDdram(0), b"Hello    ")?;
/// chip.send(Command::SetLights(Lights::Normal))?;
/// # sim.assert_no_violations();
/// # sim.glass().assert_text("Hello");
/// # Ok::<(), ht16523::Error<vfd_sim::Error>>(())
/// ```
///
/// # Testing with a mock
///
/// With [`Spi::without_delays`](crate::Spi::without_delays) and a `NoopDelay`, a test with
/// `embedded-hal-mock` sees only the bytes:
///
/// ```
/// use embedded_hal_mock::eh1::{delay::NoopDelay, spi::{Mock, Transaction}};
/// use ht16523::{Command, Raw, Spi};
///
/// let mut spi = Mock::new(&[
///     Transaction::transaction_start(),
///     Transaction::write_vec(vec![0x02, b'H', b'i']),
///     Transaction::transaction_end(),
/// ]);
/// let link = Spi::new(spi.clone()).hardware_lsb_first().without_delays();
/// Raw::new(link, NoopDelay).write(Command::WriteDdram(2), b"Hi").unwrap();
/// spi.done();
/// ```
#[derive(Debug)]
pub struct Raw<L, D, C = chip::Ht16523> {
    link: L,
    timer: Timer<D>,
    power_up_ms: u16,
    chip: PhantomData<C>,
}

impl<L, D> Raw<L, D> {
    /// An HT16523, with the datasheet's timing. Nothing is sent yet.
    pub const fn new(link: L, delay: D) -> Self {
        Self::with_config(link, delay, Config::new(GRIDS as u8))
    }
}

impl<L, D, C: Chip> Raw<L, D, C> {
    /// The chip of a [`Config`], with its margin and its wait after power-on.
    pub const fn with_config(link: L, delay: D, config: Config<C>) -> Self {
        Self {
            link,
            timer: config.options.timer(delay),
            power_up_ms: config.power_up_ms,
            chip: PhantomData,
        }
    }
}

impl<L, D, C> Raw<L, D, C> {
    /// Hands the link and the delay back.
    pub fn release(self) -> (L, D) {
        (self.link, self.timer.release())
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Raw<L, D, C> {
    /// Waits for a chip that has just been powered, resets it if the link has that pin, and makes
    /// it ready for a command.
    ///
    /// The RAM may hold anything afterwards, so fill it before you turn the lights on.
    pub async fn init(&mut self) -> Result<(), Error<L::Error>> {
        let timing = C::FACTS.timing;
        self.timer.delay_ms(self.power_up_ms.into()).await;
        self.link
            .reset(&mut self.timer, timing.reset_pulse_us)
            .await
            .map_err(Error::Bus)?;
        self.timer.delay_us(timing.after_reset_us).await;
        self.idle().await?;
        // The end of standby would show whatever this chip holds, which an HT16523 does not do.
        if C::FACTS.commands == CommandSet::Futaba {
            self.send(Command::SetLights(Lights::AllOff)).await?;
        }
        self.wake().await
    }

    /// Sends a command. After one that enters standby, call [`wake`](Self::wake) before the next.
    pub async fn send(&mut self, command: Command) -> Result<(), Error<L::Error>> {
        let bytes = command.encode::<C>()?;
        if command == Command::Standby(false) {
            return self.wake().await;
        }
        self.send_bytes(bytes).await?;
        match command {
            Command::Standby(_) => self.enable(false),
            Command::DisplayControl(bits) if bits.contains(Control::STANDBY) => self.enable(false),
            _ => Ok(()),
        }
    }

    /// Sends a command that writes to a RAM, and its data.
    ///
    /// Gives [`Invalid::Address`] for more data than fits from that address on, and
    /// [`Invalid::Data`] for a part of a glyph or for any other command.
    pub async fn write(&mut self, command: Command, data: &[u8]) -> Result<(), Error<L::Error>> {
        let (mut first, _) = command.encode::<C>()?;
        let (frame_bytes, frame_addresses) = command.frame_size::<C>(data.len())?;
        // A link takes a command and sixteen bytes at most, so longer data needs several frames.
        let mut data = data.iter();
        while data.len() > 0 {
            let mut frame = heapless::Vec::<u8, { 1 + GRIDS }>::new();
            frame.push(first).map_err(|_| Invalid::Data)?;
            for &byte in data.by_ref().take(frame_bytes) {
                frame.push(byte).map_err(|_| Invalid::Data)?;
            }
            self.send_frame(&mut frame).await?;
            first += frame_addresses;
        }
        Ok(())
    }

    /// Ends standby, and waits until the chip runs. It does no harm to a chip that is awake.
    ///
    /// An HT16523 that was in standby wakes with its display off.
    pub async fn wake(&mut self) -> Result<(), Error<L::Error>> {
        self.enable(true)?;
        match C::FACTS.commands {
            // Selecting the chip wakes it. Whether bytes in that frame count is unknown.
            CommandSet::Holtek => self.send_frame(&mut []).await?,
            CommandSet::Oki => {}
            CommandSet::Futaba => {
                self.send_bytes(Command::Standby(false).encode::<C>()?)
                    .await?;
            }
        }
        self.timer.delay_us(C::FACTS.timing.start_us).await;
        Ok(())
    }

    /// Makes the chip ready for a command, whatever was cut short.
    pub(super) async fn regain(&mut self) -> Result<(), Error<L::Error>> {
        self.idle().await?;
        self.wake().await
    }

    async fn idle(&mut self) -> Result<(), Error<L::Error>> {
        self.link
            .idle(&mut self.timer, &C::FACTS.timing.protocol)
            .await
            .map_err(Error::Bus)
    }

    fn enable(&mut self, on: bool) -> Result<(), Error<L::Error>> {
        self.link.enable(on).map_err(Error::Bus)
    }

    async fn send_bytes(&mut self, bytes: (u8, Option<u8>)) -> Result<(), Error<L::Error>> {
        match bytes {
            (byte, None) => self.send_frame(&mut [byte]).await,
            (byte, Some(second)) => self.send_frame(&mut [byte, second]).await,
        }
    }

    async fn send_frame(&mut self, frame: &mut [u8]) -> Result<(), Error<L::Error>> {
        self.link
            .write_paced(&mut self.timer, &C::FACTS.timing.protocol, frame)
            .await
            .map_err(Error::Bus)
    }
}
