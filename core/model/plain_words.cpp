#include "core/model/plain_words.h"

#include <QRegularExpression>
#include <algorithm>

namespace camtune {

QString withLabels(const Description& description, const QString& message) {
    // Not inside a path, and not what the user typed, which is quoted.
    static const QRegularExpression name(R"((?<![\w/\\."\[-])[A-Z][A-Za-z0-9_]*+(?![/\\"]|\.\w))");
    QString plain;
    qsizetype done = 0;
    for (QRegularExpressionMatchIterator words = name.globalMatch(message); words.hasNext();) {
        const QRegularExpressionMatch word = words.next();
        const auto found = std::ranges::find(description.listed, word.captured(), &Feature::name);
        if (found == description.listed.end())
            continue;
        plain += message.mid(done, word.capturedStart() - done) + labelOf(description, **found);
        done = word.capturedEnd();
    }
    return plain + message.mid(done);
}

} // namespace camtune
