#pragma once

#include "core/base/document.h"
#include "core/drivers/text/text_description.h"

namespace camtune {

enum class Envelope { Lines, Frames };

/// Reads the requests and replies of a description, with those of [link] as the defaults. It throws Mistake.
class DialogueReader {
public:
    /// Reads [link] and [[forbidden]].
    DialogueReader(TextDescription& description, const Node& root, Envelope envelope);

    /// The request at `key` of `owner`. With a `command` there, the link's own is the default.
    /// It must have each of `holes`, and no other. The replies are those at `read_reply`, or the link's.
    std::optional<Dialogue> findRead(const Node& owner, const QString& key, const std::set<Hole>& holes = {});
    /// Likewise, with the replies at `write_reply`.
    std::optional<Dialogue> findWrite(const Node& owner, const QString& key, const std::set<Hole>& holes = {}) const;
    Dialogue read(const Node& owner, const QString& key, const std::set<Hole>& holes = {});
    Dialogue write(const Node& owner, const QString& key, const std::set<Hole>& holes = {}) const;
    /// The link's read, of the command that `name` gives.
    Dialogue readOf(const Node& name, const NumberForm& form);
    /// One request or a list of them, each a template or a table. With `holes`, one of them must name the set.
    Steps findSteps(const Node& owner, const QString& key, const std::set<Hole>& holes);
    /// `usual`, with another request for that command.
    Dialogue rewritten(Dialogue usual, const Node& request, const Node& command) const;

private:
    void readLink(const Node& node, Envelope envelope);
    Dialogue withCommand(Dialogue dialogue, const Node& command) const;
    Template readRequest(const Node& node, const std::set<Hole>& holes) const;
    std::vector<Template> readReplies(const Node& node, bool withValue) const;
    Step readStep(const Node& node);
    std::optional<Dialogue> find(const Node& owner, const QString& key, const std::set<Hole>& holes, bool reads) const;
    void requireSendable(const Node& node, const Template& request) const;
    void requireDelimitedValue(const Node& node, const Dialogue& dialogue) const;

    TextDescription& description_;
    std::optional<NumberForm> commandForm_; ///< With it, a command is a hexadecimal address.
};

/// Throws Mistake if only one of the keys is there.
void requireBoth(const Node& node, const char* one, const char* other);
Duration readMilliseconds(const Node& node);

} // namespace camtune
