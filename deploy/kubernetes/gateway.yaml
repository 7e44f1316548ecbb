apiVersion: apps/v1
kind: Deployment
metadata: {name: trackrecord-gateway}
spec:
  replicas: 2
  selector: {matchLabels: {app: trackrecord-gateway}}
  template:
    metadata:
      labels: {app: trackrecord-gateway}
    spec:
      automountServiceAccountToken: false
      # 10 s for preStop, and 20 s for the requests under way.
      terminationGracePeriodSeconds: 40
      securityContext: {runAsNonRoot: true, runAsUser: 10001, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {app: trackrecord-gateway}}
      containers:
        - name: gateway
          image: trackrecord
          command:
            - ./trackrecord
            - gateway
            - --host=0.0.0.0
            - --ingest=trackrecord-ingest:8080
            - --assessment=trackrecord-assessment:8080
            - --crossing=trackrecord-crossing:8080
          ports: [{name: http, containerPort: 8080}]
          # It goes on serving until every proxy has taken it out.
          lifecycle: {preStop: {exec: {command: [sleep, "10"]}}}
          resources: {requests: {cpu: 100m, memory: 512Mi}, limits: {memory: 512Mi}}
          readinessProbe: {tcpSocket: {port: http}}
          livenessProbe: {tcpSocket: {port: http}, initialDelaySeconds: 20}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts: [{name: tmp, mountPath: /tmp}]
      volumes: [{name: tmp, emptyDir: {}}]
---
apiVersion: v1
kind: Service
metadata: {name: trackrecord-gateway}
spec:
  selector: {app: trackrecord-gateway}
  ports: [{name: http, port: 8080}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: trackrecord-gateway}
spec:
  maxUnavailable: 1
  selector: {matchLabels: {app: trackrecord-gateway}}
---
# For ingress-nginx. Another controller needs its own class, and the same three settings in its own words.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: trackrecord
  annotations:
    # An upload of 50 MB, with its form.
    nginx.ingress.kubernetes.io/proxy-body-size: 51m
    # For the event stream.
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    # Longer than the gateway waits.
    nginx.ingress.kubernetes.io/proxy-read-timeout: "200"
spec:
  ingressClassName: nginx
  tls: [{hosts: [trackrecord.example.org], secretName: trackrecord-tls}]
  rules:
    - host: trackrecord.example.org
      http:
        paths:
          - {path: /, pathType: Prefix, backend: {service: {name: trackrecord-gateway, port: {name: http}}}}
