#pragma once

#include "core/drivers/text/number_form.h"
#include "core/drivers/text/template.h"

namespace camtune {

/// How a request or a reply that has no line end is filled in and recognised. Its length and its checksum follow
/// from the rest of it.
struct Framing {
    enum class Check { Xor, Sum, InvertedSum, NegatedSum };

    struct Match {
        enum class State { Other, Begun, Whole };

        State state = State::Other;
        Fields fields{};
    };

    Check check = Check::Xor; ///< Over the bytes from {begin} to {end}, or else over all before {check}.
    NumberForm checkForm{.kind = NumberForm::Kind::Bytes, .width = 1, .separator = {}};
    NumberForm lengthForm = checkForm;
    int lengthAdds = 0; ///< To the bytes of the value.
    QString opening{};  ///< It is sent before each request, and answered by `openingReply`.
    Template openingReply{};
    QString closing{}; ///< It is sent after each reply that has a value.

    /// `valueWidth` is in bytes, or 0 if it varies. A read has no value, but may state its length.
    QString fill(const Template& form, const Fields& fields, qsizetype valueWidth) const;
    /// A wrong length or checksum makes it another frame. A code is one byte.
    Match match(const Template& form, const QString& bytes, qsizetype valueWidth) const;
    /// Whether the end of a value of any width can be told: by a length before it, or by fixed bytes after it.
    static bool delimitsValue(const Template& form);

    QString checkOf(QStringView bytes) const;
};

/// "01 0C 04".
QString shownAsBytes(const QString& bytes);

} // namespace camtune
