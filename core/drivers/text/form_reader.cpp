#include "core/drivers/text/form_reader.h"

#include "core/base/text.h"

namespace camtune {

NumberForm readForm(const Node& owner, const QString& key, const NumberForm& usual) {
    const Node* node = owner.find(key);
    if (!node)
        return usual;
    NumberForm form{.lowFirst = node->find("low_first") ? node->flag("low_first") : usual.lowFirst,
                    .lowerCase = node->find("lower_case") ? node->flag("lower_case") : usual.lowerCase,
                    .isSigned = node->flag("signed"),
                    .separator = node->textOr("separator", usual.separator)};
    if (node->flag("float") || node->find("bytes")) {
        form.kind = node->flag("float") ? NumberForm::Kind::Float : NumberForm::Kind::Bytes;
        form.width = form.kind == NumberForm::Kind::Float ? 4 : static_cast<int>(node->at("bytes").integer(1, 255));
        form.separator.clear();
        return form;
    }
    if (const Node* base = node->find("base"))
        form.base = static_cast<int>(base->integer(2, 36));
    if (const Node* digits = form.isSigned && form.base != 10 ? &node->at("digits") : node->find("digits"))
        form.width = static_cast<int>(digits->integer(1, 255));
    return form;
}

Framing readFraming(const Node& link) {
    Framing framing;
    if (const Node* check = link.find("check"))
        framing.check = check->oneOf<Framing::Check>({{"xor", Framing::Check::Xor},
                                                      {"sum", Framing::Check::Sum},
                                                      {"inverted-sum", Framing::Check::InvertedSum},
                                                      {"negated-sum", Framing::Check::NegatedSum}});
    for (const auto& [key, form] :
         {std::pair{"check_form", &framing.checkForm}, {"length_form", &framing.lengthForm}}) {
        *form = readForm(link, key, *form);
        if (form->width == 0)
            link.at(key).at("digits");
    }
    if (const Node* adds = link.find("length_adds"))
        framing.lengthAdds = static_cast<int>(adds->integer(-255, 255));
    const auto bytesAt = [&](const char* key) {
        if (link.at(key).text().isEmpty())
            link.at(key).reject(Text::tr("The text must not be empty."));
        return link.at(key).accept(Template::parse(link.at(key).text(), {}));
    };
    if (link.find("opening") || link.find("opening_reply")) {
        framing.opening = bytesAt("opening").text();
        framing.openingReply = bytesAt("opening_reply");
    }
    if (link.find("closing"))
        framing.closing = bytesAt("closing").text();
    return framing;
}

NumberForm::Pick readPick(const Node& report, const NumberForm& form) {
    NumberForm::Pick pick;
    if (report.find("start") && report.find("position"))
        report.reject(Text::tr("Give either %1 or %2.").arg("start", "position"));
    if (const Node* start = report.find("start")) {
        if (form.characters() == 0)
            start->reject(Text::tr("This needs a form with the value's digits or bytes."));
        pick = {NumberForm::Pick::Counts::Characters, start->integer(1, longestReport) - 1};
    } else if (const Node* position = report.find("position")) {
        pick.before = position->integer(1, longestReport) - 1;
    }
    if (const Node* bits = report.find("bits"))
        pick.bits = readBitRange(*bits);
    return pick;
}

BitRange readBitRange(const Node& node) {
    static const QRegularExpression pattern(R"(^(\d{1,2})(?::(\d{1,2}))?$)");
    const QRegularExpressionMatch found = pattern.match(node.asTyped());
    const int high = found.captured(1).toInt();
    const int low = found.captured(found.lastCapturedIndex()).toInt();
    if (!found.hasMatch() || high < low || high > 30)
        node.reject(Text::tr("Write one bit as 5, and several as \"7:6\". The highest is 30."));
    return {{}, low, high - low + 1};
}

} // namespace camtune
