#include "core/model/plain_words.h"

#include <QRegularExpression>
#include <algorithm>

namespace camtune {
namespace {

/// As "Gamma" is in "Gamma table".
bool isPartOfALabel(const Description& description, const QString& message, const QRegularExpressionMatch& word) {
    return std::ranges::any_of(description.listed, [&](const Feature* feature) {
        // Making every label would take long for a camera with thousands of features.
        if (!(translated(feature->category) + ' ' + translated(feature->label)).contains(word.capturedView()))
            return false;
        const QString label = labelOf(description, *feature);
        const qsizetype start = message.lastIndexOf(label, word.capturedStart());
        return start >= 0 && start + label.size() >= word.capturedEnd();
    });
}

} // namespace

QString withLabels(const Description& description, const QString& message) {
    // Not inside a path, which may hold spaces up to its suffix, and not what the user typed, which is quoted.
    static const QRegularExpression name(R"((?<![\w%])/\S.*?\.[A-Za-z]\w{1,4}\b(*SKIP)(*FAIL)|)"
                                         R"((?<![\w/\\."\[-])[A-Z][A-Za-z0-9_]*+(?![/\\"]|\.\w))");
    QString plain;
    qsizetype done = 0;
    for (QRegularExpressionMatchIterator words = name.globalMatch(message); words.hasNext();) {
        const QRegularExpressionMatch word = words.next();
        const auto found = std::ranges::find(description.listed, word.captured(), &Feature::name);
        if (found == description.listed.end() || isPartOfALabel(description, message, word))
            continue;
        plain += message.mid(done, word.capturedStart() - done) + labelOf(description, **found);
        done = word.capturedEnd();
        for (const double value : {0, 1}) {
            if (const QString typed = " = " + formatValue(**found, value);
                (*found)->type == FeatureType::Boolean && message.mid(done).startsWith(typed)) {
                plain += " = " + shownAs(**found, value);
                done += typed.size();
            }
        }
    }
    return plain + message.mid(done);
}

} // namespace camtune
