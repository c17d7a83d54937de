#pragma once

#include "core/drivers/described/feature_map.h"
#include "core/drivers/text/frames.h"

namespace camtune {

/// A request, without the link's prefix and terminator, and the replies that it may get.
struct Dialogue {
    Template request;
    std::vector<Template> replies;
    Duration patience{};
    Duration settle{}; ///< After the reply, the camera may hear nothing for so long.
    NumberForm numbers;
    qsizetype valueWidth = 0; ///< In a frame, the bytes of {value}, or 0 if they vary.

    /// Whether the camera says nothing unless the request fails.
    bool isUnanswered() const { return replies.front().pieces().empty(); }
};

/// One request of several that make an action, such as a save.
struct Step {
    Dialogue write;
    std::optional<Template> value{}; ///< A number or a text, in which {set} may stand.
    std::optional<Dialogue> check{}; ///< Reads the value back, so that no later step acts on a wrong one.

    bool namesSet() const { return write.request.has(Hole::Set) || (value && value->has(Hole::Set)); }
    Fields fieldsFor(int set) const;
};

using Steps = std::vector<Step>;

struct TextLink {
    std::vector<Baud> bauds;        ///< The rate at power-on first.
    std::optional<Framing> framing; ///< Without it, requests and replies are lines of text.
    QString prefix;
    QString terminator;
    QString onConnect;
    QString connectWarning;
    std::size_t longestReply = 0;
    Dialogue anyRead; ///< These two still have their hole for the command.
    Dialogue anyWrite;
    std::vector<Template> errorReplies;
    QStringList successCodes;
    std::map<QString, QString> errors; ///< By plainCode().
    std::optional<Dialogue> verdict;   ///< Gives the code of the request before it.
    bool isBinary = false;             ///< Its requests and replies are shown in hexadecimal.
    Duration dropsAfter{};             ///< After a silence of this length, the camera forgets half a request.

    /// A request or a reply, for a message.
    QString shown(const QString& bytes) const;
    /// Fails unless the code is one of success. Without one, the camera has not understood.
    Result<> judge(const QString& request, const std::optional<QString>& code) const;
    Error misunderstood(const QString& request, const QString& reply, const QString& expected) const;
};

/// A keyword of the camera. Its values are the registers of one space, and are always read and written together.
struct TextCommand {
    QString name;
    Address first;
    std::size_t values = 1;
    Dialogue read;
    std::optional<Dialogue> write;
    bool isReadable = true;           ///< Otherwise a write is only ever accepted.
    Raw tolerance = 0;                ///< In codes, for a camera that rounds what it is given.
    std::optional<Dialogue> status{}; ///< Gives a code of success or error for the last write.
    std::optional<Dialogue> store{};  ///< A write that is stored too.

    bool isCloseEnough(Raw held, Raw written) const { return std::abs(held - written) <= tolerance; }

    Addresses addresses() const { return keysOf(RegisterRun{first, std::vector<Word>(values)}.registers()); }
};

/// What the text protocol adds to a feature.
struct TextDetail {
    std::optional<Dialogue> own; ///< Reads a text, or runs a command.
    QString sample;              ///< A text's default.
    Duration settle{};
    Addresses affects;            ///< The camera may change these when the feature is written.
    std::optional<Address> least; ///< Where the camera says which codes it takes at present.
    std::optional<Address> most;
};

struct TextIdentity {
    enum class Test {
        Is,
        Contains,
        InRange, ///< For a camera that cannot tell its model.
    };

    Dialogue read;
    Test test = Test::Is;
    QString expected{};
    Raw least = 0;
    Raw most = 0;
};

/// Numbers that are reached by an index. A row is what one index stands for in every column.
struct ArrayLayout {
    struct Column {
        std::optional<Dialogue> read;
        std::optional<Dialogue> write;
    };

    std::size_t size = 0;  ///< Of a column.
    std::size_t block = 1; ///< So many neighbours go in one request.
    int firstIndex = 0;
    std::vector<Column> columns;
    std::optional<Dialogue> select;   ///< Comes before each read and write.
    std::optional<Dialogue> selected; ///< Reads what `select` has set.
};

struct TextTable {
    ArrayLayout layout;
    std::optional<Dialogue> begin; ///< With `end`, for a table that is sent as a stream.
    std::optional<Dialogue> end;
    std::optional<Dialogue> save; ///< With `load`, for a table that is no part of a user set.
    std::optional<Dialogue> load;
    QString warning; ///< Shown after it has been written.
};

struct TextDefectTable {
    ArrayLayout layout; ///< The columns x and y, or for a counted list one that gives both.
    TablePoint free;
    std::optional<Dialogue> count;
    std::optional<Dialogue> add; ///< With `remove`, for a counted list.
    std::optional<Dialogue> remove;
};

struct TextSets {
    std::vector<int> numbers; ///< Those that may be saved to.
    std::optional<int> factory;
    Steps save;                        ///< None if each command is stored by itself.
    Steps load;                        ///< Without any, what is stored cannot be verified.
    Steps choose{};                    ///< Without any, the camera starts with the set that was last loaded,
    bool isStartFixed = false;         ///< unless it always starts with the same one.
    std::optional<Dialogue> current{}; ///< Reads the set that the camera starts with.
};

struct TextFlatTable {
    ArrayLayout layout; ///< The columns of the offsets and of the gains.
    std::optional<TextSets> banks;
};

struct TextBaudChange {
    std::map<Baud, Raw> codes;
    Dialogue write;
    std::optional<Dialogue> offered; ///< Reads the sum of the codes that this unit takes.
    /// The request must be repeated at the new rate within this time, or the camera returns to its power-on rate.
    std::optional<Duration> confirmWithin;
};

struct ForbiddenCommand {
    QRegularExpression pattern;
    QString message;
};

/// A camera that takes commands as lines of text or in frames, as its description file gives it.
struct TextDescription final : FeatureMap {
    TextLink link;
    std::vector<TextIdentity> identity;
    std::vector<TextCommand> commands; ///< In the order of their addresses.
    std::map<const Feature*, TextDetail> details;
    std::optional<TextTable> table;
    std::optional<TextDefectTable> defectTable;
    std::optional<TextFlatTable> flatTable;
    std::optional<TextSets> sets;
    std::optional<TextBaudChange> baudChange;
    std::vector<ForbiddenCommand> forbidden;
    std::vector<Template> queries; ///< Every request that only reads.

    static Address addressOfCommand(std::size_t number);
    const TextCommand& commandAt(Address address) const;
    /// The commands that hold these, each once.
    std::vector<const TextCommand*> commandsAt(const Addresses& addresses) const;
    Addresses unreadableAddresses() const;
    /// The names of its features, or else its own.
    QString featuresOf(const TextCommand& command) const;
    /// Whether the camera sets the value by itself, as far as `state` tells.
    bool isAutomatic(Address address, const Registers& state) const;
    /// Refuses text that the camera could take for more than one request.
    Result<> requireOneRequest(const QString& text) const;
    /// Without the spaces and the prefix that the user may have typed.
    QString requestIn(const QString& typed) const;
    bool isQuery(const QString& request) const;
    bool usesSets(const QString& request) const;
    bool writesSetting(const QString& request) const;

    int wordBits() const override { return 32; }
    using FeatureMap::nameOf;
    QString nameOf(Address address) const override;
    RawValues toRaw(const Registers& words) const override;
    Registers fromRaw(const RawValues& values) const override;
    Settings defaults(const RawValues& present = {}) const override;
    Result<QString> dangerOfTyped(const QString& command, bool readOnly) const override;

protected:
    std::pair<QString, QString> readSetting(const Node& entry) const override;
    Overview overview() const override;
};

using TextDescriptionPtr = std::shared_ptr<const TextDescription>;

/// A register holds a command's value in two's complement.
inline Raw numberIn(Word word) {
    return static_cast<std::int32_t>(word);
}

Numbers numbersIn(const RegisterRun& run);

QString nameOfSet(int number);

} // namespace camtune
