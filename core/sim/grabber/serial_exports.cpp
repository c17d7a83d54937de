#include "core/sim/direct_link.h"
#include "core/sim/grabber/board.h"

#include <algorithm>
#include <cstring>
#include <deque>
#include <map>
#include <mutex>

namespace camtune::sim {
namespace {

enum SerialStatus : std::int32_t {
    SerialDone = 0,
    BufferTooSmall = -10001,
    PortInUse = -10003,
    SerialTimeout = -10004,
    BadPortIndex = -10005,
    BadPortReference = -10006,
    RateNotSupported = -10008
};

struct SerialPort {
    std::shared_ptr<Board> board;
    DirectLink link{board->camera};
    std::deque<std::uint8_t> inbox{};

    void listen(Duration timeout) {
        const Bytes bytes = link.read(timeout).value_or(Bytes());
        inbox.insert(inbox.end(), bytes.begin(), bytes.end());
    }
};

std::mutex portsMutex;
std::map<void*, std::shared_ptr<SerialPort>> serialPorts;

std::int32_t withPort(void* reference, const std::function<std::int32_t(SerialPort&)>& use) {
    std::unique_lock lock(portsMutex);
    const std::shared_ptr<SerialPort> port = serialPorts.contains(reference) ? serialPorts[reference] : nullptr;
    lock.unlock();
    return port ? use(*port) : BadPortReference;
}

/// The count behind a host's pointer, of 32 or 64 bits.
class SerialCount {
public:
    SerialCount(void* place, const SerialPort& port)
        : place_(place), size_(port.board->switches.wideCounts != 0 ? sizeof(unsigned long) : 4) {}

    std::uint64_t get() const {
        std::uint64_t count = 0;
        std::memcpy(&count, place_, size_);
        return count;
    }

    SerialStatus set(std::uint64_t count) const {
        std::memcpy(place_, &count, size_);
        return SerialDone;
    }

    /// A host that passes 32 bits for 64 gives away whatever lies beside them.
    bool isSound() const { return reinterpret_cast<std::uintptr_t>(place_) % size_ == 0 && get() <= UINT32_MAX; }

private:
    void* place_;
    std::size_t size_;
};

std::int32_t giveSerialText(const QByteArray& text, char* buffer, std::uint32_t* size) {
    if (std::exchange(*size, static_cast<std::uint32_t>(text.size() + 1)) <= text.size() || !buffer)
        return BufferTooSmall;
    std::memcpy(buffer, text.constData(), *size);
    return SerialDone;
}

} // namespace

extern "C" {

std::int32_t clSerialInit(std::uint32_t index, void** reference) {
    if (index >= Board::models().size())
        return BadPortIndex;
    const auto board = Board::at(index);
    if (!board) {
        qWarning("%s", qUtf8Printable(board.error().message));
        return BadPortReference;
    }
    if ((*board)->portOpen.exchange(true))
        return PortInUse;
    const std::scoped_lock lock(portsMutex);
    const auto port = std::make_shared<SerialPort>(*board);
    serialPorts[*reference = port.get()] = port;
    return SerialDone;
}

void clSerialClose(void* reference) {
    const std::scoped_lock lock(portsMutex);
    if (const auto entry = serialPorts.extract(reference)) {
        entry.mapped()->board->saveState();
        entry.mapped()->board->portOpen = false;
    }
}

std::int32_t clSerialWrite(void* reference, char* buffer, void* place, std::uint32_t /*timeoutMs*/) {
    return withPort(reference, [&](SerialPort& port) {
        const SerialCount count(place, port);
        if (!count.isSound())
            return BufferTooSmall;
        return port.link.write({reinterpret_cast<std::uint8_t*>(buffer), count.get()}) ? SerialDone : SerialTimeout;
    });
}

std::int32_t clSerialRead(void* reference, char* buffer, void* place, std::uint32_t timeoutMs) {
    return withPort(reference, [&](SerialPort& port) {
        const SerialCount count(place, port);
        if (!count.isSound())
            return BufferTooSmall;
        for (const TimePoint until = Clock::now() + 1ms * timeoutMs;
             port.inbox.size() < count.get() && Clock::now() < until;)
            port.listen(until - Clock::now());
        if (port.inbox.size() < count.get() && port.board->switches.shortReads == 0)
            return SerialTimeout;
        const auto given = static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(count.get(), port.inbox.size()));
        std::copy_n(port.inbox.begin(), given, buffer);
        port.inbox.erase(port.inbox.begin(), port.inbox.begin() + given);
        return count.set(given);
    });
}

std::int32_t clGetNumBytesAvail(void* reference, void* count) {
    return withPort(reference, [&](SerialPort& port) {
        port.listen(0ms);
        return SerialCount(count, port).set(port.inbox.size());
    });
}

std::int32_t clFlushPort(void* reference) {
    return withPort(reference, [](SerialPort& port) {
        port.listen(0ms);
        port.inbox.clear();
        return SerialDone;
    });
}

std::int32_t clGetSupportedBaudRates(void* reference, void* mask) {
    return withPort(reference, [&](SerialPort& port) { return SerialCount(mask, port).set(0x1F); });
}

std::int32_t clSetBaudRate(void* reference, std::uint32_t mask) {
    const std::map<std::uint32_t, int> rates{{1, 9600}, {2, 19200}, {4, 38400}, {8, 57600}, {16, 115200}};
    return withPort(reference, [&](SerialPort& port) {
        return rates.contains(mask) && port.link.setBaud(Baud{rates.at(mask)}) ? SerialDone : RateNotSupported;
    });
}

std::int32_t clGetNumSerialPorts(std::uint32_t* count) {
    *count = static_cast<std::uint32_t>(Board::models().size());
    return SerialDone;
}

std::int32_t clGetSerialPortIdentifier(std::uint32_t index, char* text, std::uint32_t* size) {
    return index < Board::models().size() ? giveSerialText(Board::models()[index].toUtf8(), text, size) : BadPortIndex;
}

std::int32_t clGetManufacturerInfo(char* name, std::uint32_t* size, std::uint32_t* version) {
    constexpr std::uint32_t version11 = 3;
    *version = version11;
    return giveSerialText("CamTune", name, size);
}
}

} // namespace camtune::sim
