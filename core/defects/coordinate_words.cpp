#include "core/defects/coordinate_words.h"

#include "core/base/table_file.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace camtune {
namespace {

/// In a pattern, {x} and {y} stand for the names of the axes, {n} captures a 0 or 1, and {unit} is a length.
/// The text is in lower case, with single spaces.
QRegularExpression phrase(QString pattern) {
    return QRegularExpression(
        pattern.replace("{x}", R"((?:\b(?:x|cols?|columns?|spalten?)\b|列))")
            .replace("{y}", R"((?:\b(?:y|rows?|lines?|zeilen?)\b|行))")
            .replace("{n}", R"((?<![\d.a-z])(0|1|zero|one|null|eins)(?![.:/-]?\d))")
            .replace("{unit}", R"((?:[μumnc]m|microns?|mi[ck]ro ?met\w+|millimet\w+|inch(?:es)?|微米|毫米)(?![a-z]))"));
}

/// Takes every match out of the text, so that what remains is what was not understood.
template <class Use>
bool consume(QString& text, const QRegularExpression& pattern, const Use& use) {
    if (!text.contains(pattern))
        return false;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text))
        use(match);
    text.replace(pattern, " ; ");
    return true;
}

bool hearOrigin(QString& text, Statement<ListOrigin>& origin, const Quotation& words) {
    static const QRegularExpression stated = phrase(
        R"((?|(?:\b(?:index\w*|count\w*|origin)\W{1,3})?{n}[ -]?(?:based|indexed|origin|basier\w*)(?: index\w*| count\w*)?)"
        R"(|{n} ?(?:始まり|起点|オリジン|ベース|から数え|から始ま)|从 ?{n} ?(?:开始|起))"
        R"(|(?:\b(?:origin|(?:index )?base|ursprung|(?:first|start) (?:pixel|index)|(?:top|upper)[ -]left(?: pixel| corner)?))"
        R"(|原点|起点)(?:[ :="(\[]|,|is|at|ist|bei|は|为|是){0,8}{n}(?: ?[,;] ?\1(?!\d))?(?![a-z]| ?[,;] ?\d))"
        R"(|\({n}, ?\1\)(?: is| at| =| the)* (?:origin|first pixel|(?:top|upper)[ -]left))"
        R"(|(?:\b(?:count|start|number|index|indices|begin|zähl|gezählt)[a-z]* ){1,3})"
        R"((?:from|at|with|ab|bei|von|mit) {n}(?: ?, ?\1)?(?= ?(?:$|[^ \w]|at\b|and\b|und\b)))"
        R"(|\b(?:from|ab) {n}(?= ?(?:$|[^ \w]|gezählt))(?: gezählt)?))");
    return consume(text, stated, [&](const QRegularExpressionMatch& match) {
        const bool one = QStringList{"1", "one", "eins"}.contains(match.captured(1));
        origin.state(one ? ListOrigin::One : ListOrigin::Zero, words);
    });
}

bool hearOrder(QString& text, Statement<ListOrder>& order, const Quotation& words) {
    // "x = column" and "Row(Y)" name one axis twice. "x = row" crosses them.
    static const QString equals = R"( ?(?:[=:(\[]|is(?: the)?|ist(?: die)?) ?)";
    static const QRegularExpression twiceX = phrase("{x}" + equals + R"({x}[)\]]?)");
    static const QRegularExpression twiceY = phrase("{y}" + equals + R"({y}[)\]]?)");
    static const QRegularExpression crossed = phrase("{x}" + equals + "{y}|{y}" + equals + "{x}");
    if (text.contains(crossed))
        order.question(words);
    text.replace(twiceX, " x ").replace(twiceY, " y ");

    static const QString then = R"((?:[ ,;/|"、]|\]\[|\( ; \)|pixel|index|number|first|then|before|dann|vor){0,8})";
    static const QRegularExpression xy =
        phrase("{x}" + then + R"({y}(?! ?\d)|{x} (?:comes? )?(?:first|zuerst)|\bxy\b)");
    static const QRegularExpression yx =
        phrase("{y}" + then + R"({x}(?! ?\d)|{y} (?:comes? )?(?:first|zuerst)|\byx\b)");
    const bool rowFirst = consume(text, yx, [&](const auto&) { order.state(ListOrder::Yx, words); });
    return consume(text, xy, [&](const auto&) { order.state(ListOrder::Xy, words); }) || rowFirst;
}

bool namesOtherUnit(const QString& text, CoordinateWords::Place place) {
    static const QRegularExpression any = phrase(R"((?<![a-z]){unit}|%|percent|normali[sz]ed)");
    // With a number beside it, a length is that of the pixel or the lens.
    static const QRegularExpression ofCoordinates =
        phrase(R"((?:^\W*|\bin |[(\[:=,] ?"?|\b[xy][ /]|単位|单位){unit}(?![)\]]?[ :=,;]*\d))"
               R"(|(?:\b(?:units?|einheit|steps of|multiples of)\b|単位|单位).{0,16}(?<![a-z]){unit})");
    return text.contains(place == CoordinateWords::Place::Coordinate ? any : ofCoordinates);
}

/// Whether a clause says more of "coordinates" than that the file holds some.
bool qualifiesCoordinates(const QString& text) {
    static const QRegularExpression clauseEnd(R"([,;]|\. )");
    static const QRegularExpression coordinates(R"(\bcoord\w*|\w*koordinat\w*|座標|坐标|\bpositions? (?:are|in)\b)");
    static const QRegularExpression harmless(
        R"(\b(?:hot|dead|bad|stuck|defe[ck]t\w*|pixels?|px|list|map|table|of|the|in|are|is|and|all|full|whole|sensor)"
        R"(|image|der|[xy])\b|欠陥|画素|坏点|缺陷|像素|の|[^\p{L}])");
    for (QString clause : text.split(clauseEnd))
        if (clause.contains(coordinates) && !clause.remove(coordinates).remove(harmless).isEmpty())
            return true;
    return false;
}

} // namespace

Result<> CoordinateWords::hear(const Quotation& words, Place place, const std::optional<QString>& part) {
    static const QRegularExpression dashes(R"(\p{Pd})");
    QString text = part.value_or(words.text)
                       .normalized(QString::NormalizationForm_KC)
                       .toLower()
                       .replace('_', ' ')
                       .replace(dashes, "-")
                       .simplified();
    if (place == Place::OtherColumn) {
        hearOrigin(text, origin, words);
        return {};
    }

    static const QRegularExpression fromBottom(
        R"(\b(?:bottom|lower)[ -]?(?:left|right|up)|\b(?:top|upper)[ -]?right)"
        R"(|from (?:the )?(?:bottom|right)|\by(?:[ -]axis)?(?: \w+)? up(?:wards?)?\b)"
        R"(|unten links|links unten|von unten|左下)");
    if (namesOtherUnit(text, place))
        return badInput(
            atLine(path, words.line,
                   Text::tr("\"%1\" gives the coordinates in another unit. Convert them to pixels.").arg(words.text)));
    if (text.contains(fromBottom))
        return badInput(
            atLine(path, words.line,
                   Text::tr("\"%1\" says that the list does not count from the top left. Convert it so that "
                            "it does.")
                       .arg(words.text)));

    static const QRegularExpression sensorSize(R"(\bsensor: ?(\d{1,9}) ?[x×] ?(\d{1,9})\b(?![.,]\d| ?[μum]m))");
    consume(text, sensorSize, [&](const QRegularExpressionMatch& match) {
        sensor = QSize(match.captured(1).toInt(), match.captured(2).toInt());
    });
    static const QRegularExpression sorting =
        phrase(R"(\b(?:sorted|ordered|sortiert) (?:by|nach)(?:[ ,]|{x}|{y}|then|and){1,12})");
    text.remove(sorting);
    const bool saysOrigin = hearOrigin(text, origin, words);
    const bool saysOrder = place == Place::Prose && hearOrder(text, order, words);

    // What CamTune assumes anyway.
    static const QRegularExpression usual(
        R"((?:\b(?:origin|ursprung)\b(?:\W|is|at|in|the){0,9})?(?:(?:top|upper)[ -]left|oben links|links oben))"
        R"(|\b(?:units?|einheit)\W{1,3}(?:px|pixels?)\b|\b(?:binning|bin)\W{1,3}(?:1 ?x ?1|1|off|none)\b(?! ?x))"
        R"(|\boffset ?[xy]?\W{1,3}0(?: ?, ?0)?(?![.,]? ?\d))");
    text.replace(usual, " ; ");
    // With these, a statement may be denied, out of date, or about something else.
    static const QRegularExpression negation(
        R"(\b(?:not|no(?!\.)|false|nicht|kein\w*|was|were|convert\w*|slots?|frames?|ids?|entries)\b|n't|ない|不)");
    static const QRegularExpression ofOrigin(
        R"(\b(?:origin|ursprung|nullpunkt|index(?:ed|ing)|indices|count(?:ed|ing|s? from)|numbered|numbering|gezählt)"
        R"(|zähl\w*|matlab|fortran|octave|julia|fits|iraf|ds9|first pixel|(?:start\w*|begin\w*) (?:at|from|with) \d+(?![.:/-]?\d))"
        R"(|(?:\d|two)[ -]?based|from [01] to|[01] ?\.\.+ ?\w+|(?:add|subtract|plus|minus) (?:1|one))\b|原点|起点)");
    static const QRegularExpression ofFrame(
        R"(\b(?:flipped|mirrored|rotated|gespiegelt|gedreht|binned|binning|decimated|cropped|roi|aoi|offsets?|shifted)"
        R"(|scaled|relative|relativ|convention|units ?[:=]|einheit ?[:=])(?![a-z])|反転|翻转|镜像)");
    static const QRegularExpression ofOrder(
        R"(\b(?:transposed?|swapped|reversed|vertauscht|(?:row|column)[ -]major)\b)");
    static const QRegularExpression ofAxes = phrase(
        R"(\b(?:y|rows?|cols?|columns?|zeilen?|spalten?|vertical|horizontal|order|reihenfolge|numpy|ij)\b(?! ?\d))"
        R"(|(?<!\d )\bx\b(?![ -]?\d|-ray)|\( ?[a-z] ?, ?[a-z] ?\))");
    static const QRegularExpression anyButPixels(
        R"(^(?:[^\p{L}\d]|px|pix(?:els?)?|pos(?:ition)?|coord(?:inates?)?|index|in|画素|像素|ピクセル)*+.)");

    const bool negated = text.contains(negation);
    const bool unknown = text.contains(ofFrame) || (place == Place::Coordinate && text.contains(anyButPixels)) ||
                         (!text.contains(ofOrigin) && qualifiesCoordinates(text));
    if (unknown || text.contains(ofOrigin) || (saysOrigin && negated))
        origin.question(words);
    if (text.contains(ofOrder) || (saysOrder && negated) || (!columnsAreNamed && !saysOrder && text.contains(ofAxes)))
        order.question(words);
    return {};
}

} // namespace camtune
