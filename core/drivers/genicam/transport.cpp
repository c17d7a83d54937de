#include "core/drivers/genicam/transport.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/genicam/xml_file.h"
#include "core/protocol/gencp.h"

#include <QCryptographicHash>

namespace camtune {
namespace {

QByteArray sha1Of(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1);
}

/// The hash is of the file as it is read. Some cameras are assumed to give that of the text inside a zip.
bool hasHash(const QByteArray& file, const QByteArray& sha1) {
    return sha1Of(file) == sha1 || unpackXml(file).map(sha1Of) == sha1;
}

QString accessMeaning(const QString& what, const std::optional<Error>& error, Duration took) {
    QStringList parts{what, error ? error->message : QString(), Text::tr("%1 ms").arg(wholeMilliseconds(took))};
    parts.removeAll(QString());
    return parts.join(", ");
}

class GencpTransport final : public Transport, public SerialLine {
public:
    GencpTransport(std::unique_ptr<Link> link, const ConnectOptions& options)
        : access_(options.access),
          channel_(std::move(link), options.stop, [log = options.log](const Exchange& exchange) {
              if (log)
                  log({exchange.sent, exchange.received, exchange.error, exchange.intent.kind == Intent::Kind::Write,
                       [what = exchange.intent.label, error = exchange.error, took = exchange.took] {
                           return accessMeaning(what, error, took);
                       }});
          }) {}

    ~GencpTransport() override {
        if (ownBaud_ && answers_)
            std::ignore = gencp_.changeBaud(*ownBaud_);
    }

    Result<> open(std::optional<Baud> baud, bool keepBaud) {
        RETURN_ON_ERROR(gencp_.open(baud));
        if (baud || keepBaud || access_ == Access::ReadOnly)
            return {};
        // At 9600 baud a description takes a minute, and so does one look at every feature.
        const Baud own = channel_.baud();
        for (std::vector<Baud> rates = gencp_.sharedRates(); !rates.empty() && rates.back() > channel_.baud();
             rates.pop_back()) {
            ownBaud_ = own;
            if (Result<> changed = gencp_.changeBaud(rates.back());
                changed || changed.error().kind != ErrorKind::Mismatch)
                return watching(changed);
        }
        return {};
    }

    Result<QByteArray> fetchDescription(const Progress& progress) override {
        LET_OR_RETURN(entry, gencp_.findDescription());
        if (entry.size == 0 || entry.size > largestGenicamXml)
            return fail(ErrorKind::Mismatch,
                        Text::tr("The camera gives its description a size of %1 bytes. The limit is %2 MiB.")
                            .arg(entry.size)
                            .arg(largestGenicamXml / mebibyte));
        const QString cached = userDataFolder("genicam") + '/' + entry.sha1.toHex();
        if (Result<QByteArray> kept = readFile(cached, largestGenicamXml); kept && hasHash(*kept, entry.sha1))
            return kept;

        // Some cameras read only whole words.
        Bytes bytes((entry.size + 3) / 4 * 4);
        constexpr std::size_t step = 4000;
        for (std::size_t done = 0; done < bytes.size(); done += step) {
            if (progress)
                progress(static_cast<int>(done), static_cast<int>(bytes.size()));
            RETURN_ON_ERROR(
                read(entry.address + done, std::span(bytes).subspan(done, std::min(step, bytes.size() - done))));
        }
        if (progress)
            progress(static_cast<int>(bytes.size()), static_cast<int>(bytes.size()));
        QByteArray file(reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(entry.size));
        if (entry.sha1.isEmpty())
            return file;
        if (!hasHash(file, entry.sha1))
            return fail(ErrorKind::Mismatch,
                        Text::tr("The camera's description does not have the hash that the camera gives for it. Try "
                                 "again, and if it stays so, update the camera's firmware."));
        // Without the copy, the next connection only takes longer.
        std::ignore = makeFolder(userDataFolder("genicam")).and_then([&] { return writeFile(cached, file); });
        return file;
    }

    Result<> read(std::uint64_t address, std::span<std::uint8_t> bytes) override {
        return watching(gencp_.read(address, bytes));
    }
    Result<> write(std::uint64_t address, ByteView bytes, Resend resend) override {
        return watching(gencp_.write(address, bytes, resend));
    }
    Line& line() override { return channel_; }
    Result<> pause(Duration duration) override { return channel_.pause(duration); }
    SerialLine* serialLine() override { return this; }
    Result<QString> serialNumber() override {
        std::array<std::uint8_t, 65> text{};
        return read(0x0144, std::span(text).first(64)).map([&] {
            return QString(reinterpret_cast<const char*>(text.data()));
        });
    }

    Baud baud() const override { return channel_.baud(); }
    /// open() has gone as far as it may.
    Baud fastestBaud() const override { return baud(); }

    Result<> changeBaud(Baud wanted) override {
        RETURN_ON_ERROR(requireWritable(access_));
        QStringList rates;
        for (const Baud rate : gencp_.sharedRates())
            rates << QString::number(bitsPerSecond(rate));
        if (wanted != baud() && !rates.contains(QString::number(bitsPerSecond(wanted))))
            return badInput(Text::tr("Camera and link cannot both change to %1 baud. They can to: %2.")
                                .arg(bitsPerSecond(wanted))
                                .arg(rates.empty() ? Text::tr("none") : rates.join(", ")));
        return watching(gencp_.changeBaud(wanted)).map([this] { ownBaud_.reset(); });
    }

    Result<std::vector<RoundTrip>> timeReads(int count, Duration patience) override {
        std::vector<RoundTrip> trips;
        std::array<std::uint8_t, 4> version{};
        for (const TimePoint until = channel_.now() + patience; std::ssize(trips) < count && channel_.now() < until;) {
            const std::size_t faults = channel_.faults();
            const TimePoint start = channel_.now();
            RETURN_ON_ERROR(read(0, version));
            trips.push_back({channel_.now() - start, channel_.faults() != faults});
        }
        return trips;
    }

private:
    Result<> watching(Result<> result) {
        answers_ = result || !isOutOfReach(result.error());
        return result;
    }

    Access access_;
    Channel channel_;
    Gencp gencp_{channel_};
    std::optional<Baud> ownBaud_;
    bool answers_ = true;
};

class DeviceTransport final : public Transport, private Line {
public:
    DeviceTransport(std::shared_ptr<SharedDevice::Connection> connection, const ConnectOptions& options)
        : Line(options.stop), connection_(std::move(connection)), log_(options.log) {}

    Result<QByteArray> fetchDescription(const Progress& /*progress*/) override { return connection_->device().file; }
    Result<> read(std::uint64_t address, std::span<std::uint8_t> bytes) override {
        return logged(address, bytes, false, [&] { return connection_->read(address, bytes); });
    }
    /// These links send a write again by themselves. A GigE camera that has restarted meanwhile refuses it, since it
    /// has no controller, and a USB camera has then left the bus.
    Result<> write(std::uint64_t address, ByteView bytes, Resend resend) override {
        const auto send = [&] {
            return logged(address, bytes, true, [&] { return connection_->write(address, bytes); });
        };
        Result<> sent = send();
        return !sent && sent.error().kind == ErrorKind::Garbled && resend == Resend::IfUnanswered ? send() : sent;
    }
    Result<> pause(Duration duration) override {
        connection_->device().sleep(duration);
        return {};
    }
    Line& line() override { return *this; }
    /// While the stream is stopped for this thread, it already holds the lock that the connection would take.
    Result<> claim() override { return stopped_ ? connection_->device().control->claim() : connection_->claim(); }
    bool isTaken() const override { return connection_->device().control->isTaken(); }
    bool isStreaming() const override { return connection_->isStreaming(); }
    Result<> whileStopped(const Work& work) override {
        if (std::exchange(stopped_, true))
            return work();
        Result<> result = connection_->whileStopped(work);
        stopped_ = false;
        return result;
    }

private:
    TimePoint now() const override { return connection_->device().now(); }
    std::size_t interruptions() override {
        if (now() - heardAt_ >= quickestRestart)
            hear();
        return pauses_ + connection_->device().control->drops();
    }
    // These links repeat a request by themselves, so only its time can tell of a silence.
    std::size_t unanswered() const override { return slowAccesses_; }
    std::size_t faults() const override { return 0; }

    void hear() { pauses_ += now() - std::exchange(heardAt_, now()) >= quickestRestart ? 1 : 0; }

    Result<> logged(std::uint64_t address, ByteView bytes, bool writes, const Work& access) {
        const TimePoint start = now();
        Result<> result = access();
        const Duration took = now() - start;
        hear();
        slowAccesses_ += took >= Line::quickestRestart ? 1 : 0;
        if (log_) {
            constexpr std::size_t mostLogged = 64;
            const Bytes data(bytes.begin(),
                             bytes.begin() + static_cast<std::ptrdiff_t>(std::min(bytes.size(), mostLogged)));
            const std::optional<Error> error = result ? std::nullopt : std::optional(result.error());
            log_({writes ? data : Bytes(), writes || error ? Bytes() : data, error, writes, [=] {
                      return accessMeaning((writes ? Text::tr("write %1") : Text::tr("read %1"))
                                               .arg(QString::number(address, 16).toUpper() + 'H'),
                                           error, took);
                  }});
        }
        return result;
    }

    std::shared_ptr<SharedDevice::Connection> connection_;
    Logger log_;
    TimePoint heardAt_ = now();
    std::size_t pauses_ = 0;
    std::size_t slowAccesses_ = 0;
    bool stopped_ = false;
};

} // namespace

Result<std::unique_ptr<Transport>> openGencpTransport(std::unique_ptr<Link> link, const ConnectOptions& options) {
    auto transport = std::make_unique<GencpTransport>(std::move(link), options);
    RETURN_ON_ERROR(transport->open(options.baud, options.keepBaud));
    return transport;
}

Result<std::unique_ptr<Transport>> openDeviceTransport(SharedDevice& device, const ConnectOptions& options) {
    LET_OR_RETURN(connection, device.connection());
    return std::make_unique<DeviceTransport>(connection, options);
}

} // namespace camtune
