#include "core/drivers/text/reply_doubts.h"

#include "core/base/text.h"

namespace camtune {

QStringList doubtsAbout(const TextDescription& description, std::span<const HeardReply> replies) {
    static const QRegularExpression padded(R"((?<![\d.])0\d+(?![\d.]))");
    static const QRegularExpression lettered(R"(\b(0[xX][[:xdigit:]]+|(?=[A-F]*\d)(?=\d*[A-F])[\dA-F]+)\b(?!\)))");
    QStringList doubts;
    std::map<QString, QStringList> byValue;
    std::size_t compared = 0;
    for (const auto& [command, whole, value] : replies) {
        const NumberForm& form = command->read.numbers;
        const QString names = description.featuresOf(*command);
        if (!form.pick && !description.featuresAt(command->first).empty()) {
            byValue[value] << names;
            ++compared;
        }
        if (!form.isDecimal())
            continue;
        if (const auto found = lettered.match(QString(whole).remove(command->name)); found.hasMatch() && !form.pick)
            doubts << Text::tr("%1: \"%2\" in its reply looks hexadecimal, but it is read as decimal. If it is, give "
                               "form = { base = 16 }.")
                          .arg(names, found.captured());
        else if (const auto zeros = padded.match(value); zeros.hasMatch() && form.width == 0 && command->write)
            doubts << Text::tr("%1: \"%2\" is padded with zeros. The camera may want as many digits in a write, and "
                               "they may be hexadecimal. Give its form.")
                          .arg(names, zeros.captured());
    }
    // Many settings are at 0 or 1, but hardly all of them.
    for (const auto& [value, names] : byValue)
        if (const auto count = static_cast<std::size_t>(names.size());
            (count > 1 && count == compared) ||
            (count > 2 && 2 * count > compared &&
             !QRegularExpression(R"(\A[\0\s0]*[\x011]?\0*\z)").match(value).hasMatch()))
            doubts << Text::tr(
                          "These all get the same reply, so it may be a status or an error, and not their value: %1.")
                          .arg(names.join(", "));
    return doubts;
}

} // namespace camtune
