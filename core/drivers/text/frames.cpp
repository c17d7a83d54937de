#include "core/drivers/text/frames.h"

#include "core/base/maps.h"

namespace camtune {
namespace {

using Pieces = std::span<const Template::Piece>;

/// The bytes of a frame that its checksum covers.
struct CheckedSpan {
    qsizetype begin = 0;
    std::optional<qsizetype> end;

    /// Whether the hole only marks a place.
    bool mark(Hole hole, qsizetype at) {
        if (hole == Hole::Begin)
            begin = at;
        if (hole == Hole::End)
            end = at;
        return hole == Hole::Begin || hole == Hole::End;
    }
    QStringView in(QStringView before) const { return before.left(end.value_or(before.size())).mid(begin); }
};

/// The fixed bytes with which these pieces begin, or nothing.
QString fixedStartOf(Pieces pieces) {
    for (const Template::Piece& piece : pieces)
        if (piece != Template::Piece(Hole::Begin) && piece != Template::Piece(Hole::End))
            return std::holds_alternative<QString>(piece) ? std::get<QString>(piece) : QString();
    return {};
}

/// Recognises one frame, piece by piece.
class FrameReader {
public:
    using State = Framing::Match::State;

    FrameReader(const Framing& framing, const QString& bytes, qsizetype valueWidth) : framing_(framing), bytes_(bytes) {
        if (valueWidth > 0)
            valueWidth_ = valueWidth;
    }

    Framing::Match read(Pieces pieces) {
        for (; !pieces.empty(); pieces = pieces.subspan(1)) {
            const Hole* hole = std::get_if<Hole>(&pieces.front());
            const State state = hole ? readHole(*hole, pieces.subspan(1)) : expect(std::get<QString>(pieces.front()));
            if (state != State::Whole)
                return {state};
        }
        return at_ == bytes_.size() ? Framing::Match{State::Whole, fields_} : Framing::Match();
    }

private:
    std::optional<QString> take(qsizetype width) {
        return at_ + width <= bytes_.size() ? std::optional(bytes_.mid(std::exchange(at_, at_ + width), width))
                                            : std::nullopt;
    }

    State expect(const QString& wanted, Qt::CaseSensitivity sensitivity = Qt::CaseSensitive) {
        if (!wanted.startsWith(QStringView(bytes_).mid(at_, wanted.size()), sensitivity))
            return State::Other;
        return take(wanted.size()) ? State::Whole : State::Begun;
    }

    State readLength() {
        const std::optional<QString> text = take(framing_.lengthForm.characters());
        if (!text)
            return State::Begun;
        const Raw width = framing_.lengthForm.parse(*text).value_or(Numbers{INT32_MIN}).front() - framing_.lengthAdds;
        if (width < 0 || valueWidth_.value_or(width) != width)
            return State::Other;
        valueWidth_ = width;
        return State::Whole;
    }

    State readHole(Hole hole, Pieces following) {
        if (checked_.mark(hole, at_))
            return State::Whole;
        if (hole == Hole::Length)
            return readLength();
        if (hole == Hole::Check)
            return expect(framing_.checkOf(checked_.in(QStringView(bytes_).left(at_))),
                          framing_.checkForm.kind == NumberForm::Kind::Digits ? Qt::CaseInsensitive
                                                                              : Qt::CaseSensitive);
        if (hole == Hole::Value && !valueWidth_) {
            const qsizetype end = bytes_.indexOf(fixedStartOf(following), at_);
            if (end < 0)
                return State::Begun;
            valueWidth_ = end - at_;
        }
        const std::optional<QString> part = take(hole == Hole::Value ? *valueWidth_ : 1);
        if (part)
            fields_[hole] = hole == Hole::Value ? *part : QString::number(part->front().unicode());
        return part ? State::Whole : State::Begun;
    }

    const Framing& framing_;
    const QString& bytes_;
    std::optional<qsizetype> valueWidth_;
    qsizetype at_ = 0;
    CheckedSpan checked_;
    Fields fields_;
};

} // namespace

QString shownAsBytes(const QString& bytes) {
    return bytes.toLatin1().toHex(' ').toUpper();
}

QString Framing::checkOf(QStringView bytes) const {
    Raw sum = 0;
    for (const QChar byte : bytes)
        sum = check == Check::Xor ? sum ^ byte.unicode() : sum + byte.unicode();
    const Raw code = check == Check::InvertedSum ? ~sum : check == Check::NegatedSum ? -sum : sum;
    // Any other form keeps as many of the low bits as it has room for.
    return checkForm.isDecimal() ? checkForm.format(code & 0xFF).right(checkForm.width) : checkForm.format(code);
}

QString Framing::fill(const Template& form, const Fields& fields, qsizetype valueWidth) const {
    const QString value = lookUp(fields, Hole::Value).value_or(QString()).leftJustified(valueWidth, QChar::Null);
    QString bytes;
    CheckedSpan checked;
    for (const Template::Piece& piece : form.pieces()) {
        const Hole* hole = std::get_if<Hole>(&piece);
        if (!hole)
            bytes += std::get<QString>(piece);
        else if (*hole == Hole::Value)
            bytes += value;
        else if (*hole == Hole::Length)
            bytes += lengthForm.format(value.size() + lengthAdds);
        else if (*hole == Hole::Check)
            bytes += checkOf(checked.in(bytes));
        else if (!checked.mark(*hole, bytes.size()))
            bytes += QChar(lookUp(fields, *hole).value_or(QString()).toInt() & 0xFF);
    }
    return bytes;
}

Framing::Match Framing::match(const Template& form, const QString& bytes, qsizetype valueWidth) const {
    return FrameReader(*this, bytes, valueWidth).read(form.pieces());
}

bool Framing::delimitsValue(const Template& form) {
    const Pieces pieces = form.pieces();
    const auto value = std::ranges::find(pieces, Template::Piece(Hole::Value));
    return value == pieces.end() || std::find(pieces.begin(), value, Template::Piece(Hole::Length)) != value ||
           !fixedStartOf({value + 1, pieces.end()}).isEmpty();
}

} // namespace camtune
