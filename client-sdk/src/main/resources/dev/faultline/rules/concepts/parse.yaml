# A client could not read a successful response. With an error status, that status is the answer.
words:
  cannot: failed to|unable to|could not|can not|error|error while
  read: parse|parsing|deserialize|deserializing|unmarshal|decode|extracting
  reply: response|reply|completion|content|choices|stream|output
rules:
  - id: parse.wording
    code: PARSE
    tier: symptom
    wording:
      - $cannot $read ..3 response|json|body|chunk|reply|completion
      # What JSON parsers say.
      - unexpected (token|character|non whitespace|end of json)|not valid json|invalid json
      - expecting value|expected value at|looking for beginning of value|unterminated string|extra data line
      - json (decode|deserialize|parse|parsing|syntax|reader|mapping)|json value could not
      - invalid data|invalid start of value|not match any variant|mismatched input|type validation
      - can not unmarshal|missing field|unrecognized (field|property|token)
      # The reply held nothing.
      - (empty|malformed|blank) [api|model|llm] $reply|returned (no|nothing|empty)|without sending any chunks
      - no (choices|candidates|content|completion|assistant messages|generations|response returned)
      - response|choices|reply ..2 empty|no content|no text|null|missing|not contain
      - properties of (undefined|null)|no attribute|not subscriptable ..3 0|choices|content|message|delta
      - not subscriptable|not iterable|reading (map|length)
      - 解析失败|响应为空|返回为空|空响应
      - no se (devolvió|recibió) ninguna respuesta|respuesta vacía|nenhuma resposta foi retornada|resposta vazia
      - aucune réponse ..3 retournée|renvoyée
      - réponse vide|leere antwort|keine antwort zurückgegeben|boş yanıt|yanıt döndürülmedi
      - ответ ..2 не возвращ
      - пустой ответ|応答が返されません|空の応答|응답이 반환되지|빈 응답|未返回 [任何] 响应
    status: [none, 2xx]
    # It was the provider that could not read the request.
    unless:
      - invalid json (payload|schema)|(request|http) body|body of request|response format
      - invalid json line|into target type|invalid argument|invalid request error
      # The reply was cut.
      - unexpected eof
    examples:
      - Unexpected token '<', "<!DOCTYPE "... is not valid JSON
      - The model returned an empty response.
      - "ValidationException: Failed to parse the model's response"
      - "BadRequestException: LLM returned empty response"
      - "BadRequestException: Failed to parse response from the gateway"
      - Получен пустой ответ

  # Clients say this of error responses too, so any other sign comes first.
  - id: parse.hint
    code: PARSE
    tier: hint
    wording:
      - decode json|unexpected (mimetype|content type)
      - choices|candidates|(invalid|unexpected) [api|model|llm] (response|reply|completion)
      - (parse|parsing|decode|decoding|deserialization|syntax) (error|failed)
    unless: [responses (api|request)]
    examples: [Invalid API response]
