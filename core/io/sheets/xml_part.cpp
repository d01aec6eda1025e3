#include "core/io/sheets/xml_part.h"

namespace rw {

XmlPart::XmlPart(const std::string& bytes)
    : xml_(QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()))) {}

bool XmlPart::next() {
    return nextWithin(0);
}

bool XmlPart::nextWithin(int depth) {
    while (depth_ >= depth && !xml_.atEnd()) {
        const auto token = xml_.readNext();
        // No workbook has a DTD, whose entities could swell without limit.
        if (token == QXmlStreamReader::DTD || depth_ > limits::nesting) {
            xml_.raiseError();
        } else if (token == QXmlStreamReader::StartElement) {
            ++depth_;
            return true;
        } else if (token == QXmlStreamReader::EndElement) {
            --depth_;
        }
    }
    if (xml_.hasError()) {
        throw InputError(Message::tr("the workbook is damaged. Open it in a spreadsheet and save it again."));
    }
    return false;
}

QString XmlPart::attribute(QStringView name) const {
    for (const QXmlStreamAttributes all = xml_.attributes(); const QXmlStreamAttribute& attribute : all) {
        if (attribute.name() == name) {
            return attribute.value().toString();
        }
    }
    return {};
}

QString XmlPart::text() {
    --depth_;
    return xml_.readElementText();
}

} // namespace rw
