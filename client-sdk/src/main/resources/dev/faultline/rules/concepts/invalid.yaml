# Any other fault of the request.
words:
  stored:
    - item|response|file|assistant|thread|conversation|vector store|container|tool|cached content|cache
    - batch|run|job|fine tune|session|upload|agent|message|document|dataset|voice|skill|index|operation
  absent: not (found|exist)|no available results|expired|deleted
  failed_to: error while|timeout while|failed to|unable to|can not|could not|error
  field: parameter|param|argument|field|property
rules:
  - id: invalid.validation
    code: INVALID_REQUEST
    tier: symptom
    wording:
      - invalid (schema|value|type|enum value|tool name|function name|role)|invalid json payload
      - (supported|allowed|valid|accepted|possible) (values|roles)|(expected|must|not|should) one of
      - must unique|duplicate (tool|function)|(not|must|should) match pattern|unknown variant
      - required property|additional properties|extra (inputs|fields) not permitted|not of type
      - (unknown|unrecognized|unexpected) [request] ($field|tool|function|role)
      - expected ..4 but (got|received|found)
      - input should [valid] (string|list|dictionary|integer|number|boolean)
      - invalid (regex|regular expression|pattern|grammar|stop sequence|metadata|filename|voice|image url)
      - invalid (file|field|property|schema|variable) name|unknown (voice|language|template)
      - malformed input request ..4 expected type|failed to satisfy constraint|into target type
      - can not unmarshal ..1 into go
      - 工具|函数|字段 ..0 名 ..24 不合法|无效|非法|重复
      - (not|unable to|failed to) resolve ..0 ref|reference
      - variable|placeholder ..3 missing|undefined ..3 template
    status: [400, 422]
    unless: ["$credential ..1 header", authorization]
    overrules:
      quota.*: &repeats A validator's message repeats what the caller sent, in any words.
      rate.*: *repeats
      auth.*: *repeats
      permission.*: *repeats
      overloaded.*: *repeats
      filter.wording: *repeats
      network.*: *repeats
      server.*: *repeats
      timeout.*: *repeats
    examples:
      - "400 Invalid value for mode, got over quota, balance empty"
      - "400 Invalid file name: low balance.pdf"
      - "400 工具名称“余额不足”无效"

  - id: invalid.wrong-type
    code: INVALID_REQUEST
    tier: symptom
    wording: ["expected (number|integer|boolean|date) [but] (got|received|found)"]
    status: [400, 422]
    overrules:
      context.*: *repeats
      model.*: *repeats
      unsupported.*: *repeats
      filter.wording: *repeats
      invalid.validation: This is the narrower case.
    examples:
      - "400 Expected an integer but got this model does not exist"

  - id: invalid.download
    code: INVALID_REQUEST
    tier: cause
    wording:
      - $failed_to (download|downloading|fetch|fetching|retrieve) ..3 file|image|content|media|video|audio
      - timeout while downloading
    not_status: [502, 503, 504]
    overrules:
      auth.*: &callers_url The failure is at the caller's URL, not at the provider.
      permission.*: *callers_url
      rate.*: *callers_url
      network.*: *callers_url
    examples:
      - {status: 400, body: '{"error":{"message":"Timeout while downloading the image. Status code: 403"}}'}

  - id: invalid.missing-thing
    code: INVALID_REQUEST
    tier: symptom
    wording:
      - $stored ..3 $absent
      - $stored with ..3 can not found|could not found|not found
      - $stored ..3 or it may not exist
      - no such $stored|not find $stored|(unknown|invalid) $stored id
      - no $stored ..2 found
    unless: [(message|response) not found, no such file or directory]
    status: [2xx, 400, 403, 404, 410, 422]
    examples:
      - {status: 404, body: '{"error":{"message":"Item with id rs_1 not found."}}'}
      - "404 Could not find the batch b1"

  - id: invalid.other-404
    code: INVALID_REQUEST
    tier: type
    wording: [file|batch|thread|assistant|vector store|fine tune|cached content|upload|conversation]
    unless: [$model]
    status: 404
    overrules:
      model.type: What was not found is not a model.
    examples:
      - {status: 404, body: '{"error":{"message":"Not found","param":"file_id"}}'}

  - id: invalid.path
    code: INVALID_REQUEST
    tier: symptom
    wording:
      - (invalid|unknown|unexpected|unrecognized) [request] (url|path|route|endpoint)
      - page not found|can not (post|get)|no (route|handler)|method not allowed
      - (route|path|url) ..2 not found
    unless: [endpoint not found|endpoint or model]
    not_status: [401, 403, 429, 5xx]
    examples:
      - {status: 404, body: '{"error":{"message":"Invalid URL (POST /v1/v1/chat)"}}'}

  - id: invalid.web-page
    code: INVALID_REQUEST
    tier: symptom
    codes: [html_page]
    status: 404
    examples:
      - {status: 404, body: '<html><title>Not Found</title></html>'}

  # Local servers and gateways answer 500, or 200, to a request that can never pass.
  - id: invalid.shape
    code: INVALID_REQUEST
    tier: symptom
    wording:
      - (unknown|unrecognized|invalid|illegal) [request] (parameter|param|argument|field)
      - missing [required] (parameter|param|argument)|missing required field
      - field required|extra inputs not permitted|required property|$field [value] (invalid|incorrect|required)
      - invalid (schema|role|message|request body|json payload|type for|value for|tool|function|image|base 64)
      - must (non empty|not empty|alternate)|can not (empty|blank|null|modified)|system message must
      - can not (use|specify|set|provide|combine|pass|contain) both|mutually exclusive|must one of
      - $request_part|messages ..3 must|should|required|can not|may only|can only|incompatible
      - tool (use|call|result|role) ~10 no previous|without|must followed|must response|corresponding|preceding|not found
      - item with id|previous response|session ..3 not found
      - image|audio|multimodal data ~3 unknown format|not identify|corrupt|media type
      - $failed_to (decode|load|process|read) [input] (image|audio|pdf)|(unsupported|invalid) (mime|image|file)
      - illegal base 64
      - into go struct field ..1 request|messages
      - schema ..1 conversion failed|unrecognized|invalid
      - expected (content|role|messages)
      - can not ..4 (assistant|system|user) messages
      - <_> validation errors for|input should|improperly formed request|malformed input request
      - (failed to|unable to|could not) (parse|deserialize|unmarshal) (request|messages|tools|grammar)
      - jinja|chat template|at row <_> column|template error
      - provider not provided|issue with request|check (input|parameter)
      - rejected request (schema|payload|format|body)
      - 参数 (错误|有误|非法|无效|不合法|异常|校验)|格式错误|不能为空
      - $failed_to (decrypt|verify) ..2 encrypted content
    status: [none, 2xx, 500, 502]
    examples:
      - {status: 500, body: '{"error":{"message":"Conversation roles must alternate user/assistant"}}'}
      - {status: 500, body: '{"error":"You cannot set both a schema and a grammar"}'}
      - "500 A turn has the tool role, with no previous call"
      - Unable to decrypt this encrypted_content

  - id: invalid.type
    code: INVALID_REQUEST
    tier: status
    codes:
      - invalid_request_error
      - invalid_request
      - INVALID_ARGUMENT
      - InvalidParameter
      - invalid_parameter_error
      - ValidationException
      - bad_request_error
      - BadRequestException
      - InvalidRequestException
    status: [none, 2xx, 409, 412, 424, 500]
    # An application can throw a class of this name about a reply. The word alone is no sign: `response_format` has it.
    unless:
      - parse|parsing|decode|deserialize ..0 (model|llm) [s] (response|reply|completion)|response (from|body|json|as)
      - returned (empty|blank) (response|reply|completion)
    overrules:
      status.server: This type stands for status 400, and the 500 is a gateway's.
      json.parser: &providers_parser It was the provider that could not read the request.
      parse.*: *providers_parser
    examples:
      - "BadRequestError: Unterminated string starting at: line 1"
      - "InvalidRequestException: Expecting ':' delimiter: line 1 column 7"
      - {status: 500, body: '{"error":{"type":"invalid_request_error","message":"Failed to parse response_format"}}'}
      - "BadRequestException: Could not parse chat completion request"
      - "ValidationException: Record 4 has an empty completion"
      - '{"error":{"type":"invalid_request_error","message":"No."}}'

  # Most errors that no other rule knows are about the request.
  - id: invalid.hint
    code: INVALID_REQUEST
    tier: fallback
    codes: [FAILED_PRECONDITION, OUT_OF_RANGE]
    wording:
      - bad request|invalid|unprocessable|validation (error|failed)|malformed|illegal|rejected request
      - must|should|required|expected|missing|not (allowed|permitted|valid)|schema|parameter|无效|非法|必须|参数
      - not (specified|accepted|compatible)|unable to submit request|can only|at least|too (small|short)|bad input
      - into target type|can not (add|modify|set|use)|could not verified|character limit|deprecated
      - $request_part
      - messages ..0 content
    overrules:
      server.unexplained: &some_evidence A word about the request is some evidence, and these have none.
      network.no-response: *some_evidence
      status.other: *some_evidence
    examples: [The value must be a string]
