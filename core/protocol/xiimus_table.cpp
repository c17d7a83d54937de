#include "core/protocol/xiimus_table.h"

#include "core/base/text.h"

namespace camtune {
namespace {

constexpr std::uint8_t tableCommand = 181;
constexpr std::uint8_t useNow = 181;
constexpr std::uint8_t storeTable = 182;
constexpr std::uint8_t useStored = 183;
constexpr std::uint8_t readStoredTable = 184;
/// Two of these are no command, so the camera answers them with an error and does nothing.
constexpr std::uint8_t tableFiller = 0x40;
constexpr int mostTableTransfers = 4;

Intent tableIntent(const QString& label) {
    return {Intent::Kind::Other, Page::Live, {}, label};
}

bool isWorthRepeating(const Error& error) {
    return error.kind == ErrorKind::Garbled || error.kind == ErrorKind::Refused || error.kind == ErrorKind::NoAnswer;
}

/// A camera that has left the table answers each two echoes with an error, which is then echoed in turn.
bool endsInErrors(ByteView bytes) {
    constexpr std::size_t pairs = 3;
    for (std::size_t pair = 1; pair <= pairs; ++pair)
        if (bytes.size() < 2 * pair || !xiimus::parseError(bytes.subspan(bytes.size() - 2 * pair, 2)))
            return false;
    return true;
}

} // namespace

void XiimusTable::report(const Progress& progress, std::size_t done) const {
    constexpr std::size_t step = 384;
    if (progress && (done % step == 0 || done == bytes_))
        progress(static_cast<int>(done), static_cast<int>(bytes_));
}

Result<> XiimusTable::receiveEchoing(Bytes& table, const Progress& progress) {
    while (true) {
        // An error pair streams, where a byte of the table waits for its echo.
        LET_OR_RETURN(ahead, channel_.hears(table == Bytes{'e'} ? Channel::promptness : 0ms));
        if (ahead && table.size() == 1) {
            LET_OR_RETURN(second, channel_.receive(1));
            return fail(xiimus::parseError(Bytes{table[0], second[0]}).value_or(garbledReply().value()));
        }
        if (ahead || endsInErrors(table))
            return garbledReply();
        RETURN_ON_ERROR(channel_.requireRunning());
        RETURN_ON_ERROR(channel_.send({&table.back(), 1}, 1));
        if (table.size() == bytes_)
            break;
        LET_OR_RETURN(next, channel_.receive(1));
        table.push_back(next[0]);
        report(progress, table.size());
    }
    // The camera compares each echo, so one reading is enough unless it objects.
    LET_OR_RETURN(objects, channel_.hears(Channel::promptness));
    return objects ? garbledReply() : Result<>();
}

Result<Bytes> XiimusTable::readOnce(const Progress& progress) {
    Bytes table;
    const Result<> read =
        channel_.exchange(tableIntent(Text::tr("read the stored flat-field table")), [&](Intent&) -> Result<> {
            RETURN_ON_ERROR(channel_.send(Bytes{tableCommand, readStoredTable}, 1));
            while (table.size() < bytes_) {
                const Result<Bytes> next = channel_.receive(1);
                if (!next)
                    return fail(xiimus::parseError(table).value_or(next.error()));
                table.push_back(next->front());
                if (!protocol_.streams())
                    return receiveEchoing(table, progress);
                channel_.expect(1, Channel::lateness);
                report(progress, table.size());
            }
            return {};
        });
    if (!read)
        channel_.keepQuiet();
    return read.map([&] { return table; });
}

Result<Bytes> XiimusTable::readStored(const Bytes& expected, const Progress& progress) {
    Result<Bytes> last = expected;
    for (int reading = 0; reading < mostTableTransfers; ++reading) {
        const Result<Bytes> earlier = std::exchange(last, readOnce(progress));
        if (last ? !protocol_.streams() || (earlier && *earlier == *last) : !isWorthRepeating(last.error()))
            return last;
    }
    return last ? fail(ErrorKind::Garbled,
                       Text::tr("The camera gives a different value at every read. Check the cable."))
                : last;
}

Result<> XiimusTable::requireRepeated(const Bytes& request) {
    LET_OR_RETURN(reply, channel_.receive(request.size()));
    return reply == request ? Result<>() : fail(xiimus::parseError(reply).value_or(garbledReply().value()));
}

Result<> XiimusTable::sendAwaitingEchoes(ByteView table, const Progress& progress) {
    for (std::size_t place = 0; place < table.size(); ++place) {
        RETURN_ON_ERROR(channel_.send(table.subspan(place, 1), 1));
        LET_OR_RETURN(echo, channel_.receive(1));
        if (echo[0] != table[place])
            return garbledReply();
        report(progress, place + 1);
    }
    return channel_.pause(Channel::promptness);
}

Result<> XiimusTable::stream(ByteView table, const Progress& progress) {
    // A camera that has missed the command, or has restarted, takes the table for commands. Its first complaint must
    // end that, so the pieces are small, and the first is a single pair.
    for (std::size_t place = 0; place < table.size();) {
        const ByteView piece = table.subspan(place, std::min<std::size_t>(place == 0 ? 2 : 4, table.size() - place));
        RETURN_ON_ERROR(channel_.send(piece, 2));
        place += piece.size();
        report(progress, place / 4 * 4);
        if (place == table.size())
            break;
        LET_OR_RETURN(complains,
                      channel_.hears(place == 2 ? Channel::lateness : wireTime(piece.size(), channel_.baud())));
        if (complains)
            return garbledReply();
    }
    return {};
}

Result<> XiimusTable::write(ByteView table, Page page, const Progress& progress) {
    RETURN_ON_ERROR(channel_.requireRunning());
    const Line::Unstoppable unstoppable(channel_);
    const Bytes request{tableCommand, page == Page::Live ? useNow : storeTable};
    const QString label =
        page == Page::Live ? Text::tr("send the flat-field table") : Text::tr("store the flat-field table");
    Result<> written;
    for (int attempt = 0; attempt < mostTableTransfers; ++attempt) {
        written = channel_.exchange(tableIntent(label), [&](Intent&) -> Result<> {
            RETURN_ON_ERROR(channel_.send(request, request.size()));
            if (protocol_.streams())
                return stream(table, progress).and_then([&] { return requireRepeated(request); });
            return requireRepeated(request).and_then([&] { return sendAwaitingEchoes(table, progress); });
        });
        if (written || !isWorthRepeating(written.error()))
            break;
        channel_.keepQuiet();
        RETURN_ON_ERROR(fillUp(progress));
    }
    // After a stop that cannot wait, the camera may be in the middle of the table.
    return written.map_error([](const Error& error) {
        return Error{error.kind == ErrorKind::Cancelled ? ErrorKind::NoAnswer : error.kind, error.message};
    });
}

Result<> XiimusTable::reload() {
    const Bytes request{tableCommand, useStored};
    int heard = 0;
    for (int attempt = 0; heard < 2; ++attempt) {
        const Result<> told =
            channel_.exchange(tableIntent(Text::tr("use the stored flat-field table")), [&](Intent&) -> Result<> {
                RETURN_ON_ERROR(channel_.send(request, request.size()));
                LET_OR_RETURN(answers, channel_.hears(Channel::lateness));
                return answers ? requireRepeated(request) : Result<>();
            });
        heard += told ? 1 : 0;
        if (!told && (attempt > mostTableTransfers || !isWorthRepeating(told.error())))
            return told;
    }
    return {};
}

Result<> XiimusTable::drain() {
    for (std::size_t count = 0; count < bytes_; ++count) {
        LET_OR_RETURN(more, channel_.hears(Channel::promptness));
        if (!more)
            break;
        RETURN_ON_ERROR(channel_.receive(1));
    }
    return {};
}

Result<> XiimusTable::fillUp(const Progress& progress) {
    const Bytes piece(32, tableFiller);
    const Result<> filled =
        channel_.exchange(tableIntent(Text::tr("end a flat-field table that was cut off")), [&](Intent&) -> Result<> {
            // A few more pieces allow for a lost reply, and for an adapter that holds one back.
            for (std::size_t sent = 0; sent < bytes_ + 32 * piece.size(); sent += piece.size()) {
                RETURN_ON_ERROR(channel_.requireRunning().and_then([&] { return channel_.send(piece, 0); }));
                for (const TimePoint until = channel_.now() + wireTime(piece.size(), channel_.baud());
                     channel_.now() < until;) {
                    LET_OR_RETURN(answers, channel_.hears(until - channel_.now()));
                    LET_OR_RETURN(answer, answers ? channel_.receive(1) : Bytes());
                    if (answer == Bytes{'e'})
                        return {};
                }
                report(progress, std::min(sent, bytes_));
            }
            return fail(ErrorKind::NoAnswer, Text::tr("The camera does not answer. Check its power and cable."));
        });
    // The silence makes the camera drop half a command, and lets its other complaints pass.
    return filled.and_then([this] { return channel_.pause(Channel::lateness); });
}

} // namespace camtune
