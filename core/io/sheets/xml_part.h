#pragma once

#include "core/model/input_limits.h"
#include "core/model/message.h"

#include <QXmlStreamReader>

namespace rw {

/// Walks the elements of one XML part of a workbook. Broken XML throws InputError.
class XmlPart {
public:
    /// The bytes must outlive the part.
    explicit XmlPart(const std::string& bytes);

    /// Goes to the start of the next element, at any depth. False at the end.
    bool next();
    /// The same among the descendants of an element at `depth`. False at that element's end.
    bool nextWithin(int depth);
    int depth() const { return depth_; }

    /// Namespace prefixes are ignored, in elements and in attributes.
    bool is(QStringView name) const { return xml_.name() == name; }
    QString attribute(QStringView name) const;
    /// The text of this element, to whose end it goes.
    QString text();

private:
    QXmlStreamReader xml_;
    int depth_ = 0;
};

} // namespace rw
