//! The command layer. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use core::marker::PhantomData;

use vfd_common::{Error, Invalid, Timer};

use super::{DelayNs, Link, flavour, needs};
use crate::chip::{self, Chip, CommandSet};
use crate::command::{GLYPH_BYTES, GRIDS, URAM_BYTES};
use crate::{Command, Config, Control, Lights};

/// The most bytes that a link takes after a command. Longer data needs several frames.
const FRAME_DATA: usize = 16;

/// The chip `C`, one [`Command`] at a time. It keeps the datasheet's timing, and no copy of any setting.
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
    /// Still set after a frame that failed or was dropped, which may have left the chip selected.
    is_in_frame: bool,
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
            is_in_frame: false,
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

// Bounded as the driver's `init` is, so that the compiler prints advice: see `impl_init!`.
#[flavour(AFIT)]
impl<L, D, C: Chip> Raw<L, D, C> {
    /// Waits for a chip that has just been powered, resets it if the link has that pin, and makes
    /// it ready for a command.
    ///
    /// The RAM may hold anything afterwards, so fill it before you turn the lights on.
    pub async fn init<E>(&mut self) -> Result<(), Error<E>>
    where
        L: Link<D, Error = E>,
        D: needs::DelayNs,
    {
        let timing = C::FACTS.timing;
        self.timer.delay_ms(self.power_up_ms.into()).await;
        self.link
            .reset(&mut self.timer, timing.reset_pulse_us)
            .await
            .map_err(Error::Bus)?;
        self.timer.delay_us(timing.after_reset_us).await;
        // The end of standby would show whatever this chip holds, which an HT16523 does not do.
        if C::FACTS.commands == CommandSet::Futaba {
            self.idle().await?;
            self.send(Command::SetLights(Lights::AllOff)).await?;
        }
        self.regain().await
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Raw<L, D, C> {
    /// Sends a command. After one that enters standby, call [`wake`](Self::wake) before the next.
    #[inline(always)] // As `Command::encode` is.
    pub async fn send(&mut self, command: Command) -> Result<(), Error<L::Error>> {
        match command.encode::<C>()? {
            (byte, None) => self.send_frame(&mut [byte]).await?,
            (byte, Some(second)) => self.send_frame(&mut [byte, second]).await?,
        }
        match (C::FACTS.commands, command) {
            (CommandSet::Futaba, Command::Standby(false)) => self.start().await,
            (_, Command::Standby(true)) => self.enable(false),
            (_, Command::DisplayControl(bits)) if bits.contains(Control::STANDBY) => {
                self.enable(false)
            }
            _ => Ok(()),
        }
    }

    /// Sends a command that writes to a RAM, and its data. A frame holds up to sixteen codes or
    /// three glyphs, and longer data goes on in the next.
    ///
    /// Gives [`Invalid::Address`] for more data than fits from that address on, and
    /// [`Invalid::Data`] for a part of a glyph or for any other command.
    #[inline(always)] // As `Command::encode` is.
    pub async fn write(&mut self, command: Command, data: &[u8]) -> Result<(), Error<L::Error>> {
        let (byte, _) = command.encode::<C>()?;
        let bytes_each = command.check_data::<C>(data.len())?;
        self.send_data(byte, data, bytes_each).await
    }

    /// Ends standby, and waits until the chip runs. It does no harm to a chip that is awake.
    ///
    /// An HT16523 that was in standby wakes with its display off.
    pub async fn wake(&mut self) -> Result<(), Error<L::Error>> {
        match C::FACTS.commands {
            // Selecting the chip wakes it. Whether bytes in that frame count is unknown.
            CommandSet::Holtek => self.send_frame(&mut []).await?,
            CommandSet::Oki => {}
            CommandSet::Futaba => return self.send(Command::Standby(false)).await,
        }
        self.start().await
    }

    /// Makes the chip ready for a command, whatever was cut short.
    pub(super) async fn regain(&mut self) -> Result<(), Error<L::Error>> {
        self.idle().await?;
        self.wake().await
    }

    /// As `regain`, for a chip that may also be in a reset: one that a dropped `init` began, or that
    /// came with the return of power.
    pub(super) async fn recover(&mut self) -> Result<(), Error<L::Error>> {
        // The other chips get no byte until `wake` has waited, but this one is woken by a command.
        if C::FACTS.commands == CommandSet::Futaba {
            self.idle().await?;
            self.timer.delay_us(C::FACTS.timing.after_reset_us).await;
        }
        self.regain().await
    }

    async fn idle(&mut self) -> Result<(), Error<L::Error>> {
        self.link
            .idle(&mut self.timer, &C::FACTS.timing.protocol)
            .await
            .map_err(Error::Bus)
    }

    /// Switches the high voltage on, and waits for a chip that is starting.
    async fn start(&mut self) -> Result<(), Error<L::Error>> {
        self.enable(true)?;
        self.timer.delay_us(C::FACTS.timing.start_us).await;
        Ok(())
    }

    fn enable(&mut self, on: bool) -> Result<(), Error<L::Error>> {
        self.link.enable(on).map_err(Error::Bus)
    }

    async fn send_data(
        &mut self,
        mut command: u8,
        data: &[u8],
        bytes_each: usize,
    ) -> Result<(), Error<L::Error>> {
        let frame_addresses = match bytes_each {
            GLYPH_BYTES => FRAME_DATA / GLYPH_BYTES,
            URAM_BYTES => FRAME_DATA / URAM_BYTES,
            _ => FRAME_DATA,
        };
        for bytes in data.chunks((frame_addresses * bytes_each).max(1)) {
            let mut frame = heapless::Vec::<u8, { 1 + FRAME_DATA }>::new();
            frame.push(command).map_err(|_| Invalid::Data)?;
            for &byte in bytes {
                frame.push(byte).map_err(|_| Invalid::Data)?;
            }
            self.send_frame(&mut frame).await?;
            command += frame_addresses as u8;
        }
        Ok(())
    }

    async fn send_frame(&mut self, frame: &mut [u8]) -> Result<(), Error<L::Error>> {
        // Joined to a broken frame, a byte of data could become Futaba's forbidden "all lights on".
        let is_guarded = C::FACTS.commands == CommandSet::Futaba;
        if is_guarded && core::mem::replace(&mut self.is_in_frame, true) {
            self.idle().await?;
        }
        self.link
            .write_paced(&mut self.timer, &C::FACTS.timing.protocol, frame)
            .await
            .map_err(Error::Bus)?;
        if is_guarded {
            self.is_in_frame = false;
        }
        Ok(())
    }
}
